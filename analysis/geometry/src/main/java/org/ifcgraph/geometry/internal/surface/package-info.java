/** Curved surfaces, and the triangles that cover a face on one. */
@NullMarked
package org.ifcgraph.geometry.internal.surface;

import org.jspecify.annotations.NullMarked;
