/** A stored model with changes to some instances, before they are written. */
@NullMarked
package org.ifcgraph.importer.internal.patch;

import org.jspecify.annotations.NullMarked;
