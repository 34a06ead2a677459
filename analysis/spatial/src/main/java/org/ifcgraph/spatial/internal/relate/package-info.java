/** The rules by which an element stands to a room, and one room to another. */
@NullMarked
package org.ifcgraph.spatial.internal.relate;

import org.jspecify.annotations.NullMarked;
