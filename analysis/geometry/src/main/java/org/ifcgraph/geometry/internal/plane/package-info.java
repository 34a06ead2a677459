/** Rings, regions and areas in two dimensions. */
@NullMarked
package org.ifcgraph.geometry.internal.plane;

import org.jspecify.annotations.NullMarked;
