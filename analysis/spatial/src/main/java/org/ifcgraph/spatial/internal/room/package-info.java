/** A model's spaces as volumes, and which of them are rooms. */
@NullMarked
package org.ifcgraph.spatial.internal.room;

import org.jspecify.annotations.NullMarked;
