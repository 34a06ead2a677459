/** Points, directions, boxes and affine maps. */
@NullMarked
package org.ifcgraph.geometry.shared.vector;

import org.jspecify.annotations.NullMarked;
