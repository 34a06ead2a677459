/** The shapes of a model's products: their meshes, boxes, volumes and areas. Start at {@link org.ifcgraph.geometry.IfcShapes}. */
@NullMarked
package org.ifcgraph.geometry;

import org.jspecify.annotations.NullMarked;
