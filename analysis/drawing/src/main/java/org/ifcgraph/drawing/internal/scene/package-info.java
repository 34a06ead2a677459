/** What is drawn: products with their meshes, storeys, and how each is marked. */
@NullMarked
package org.ifcgraph.drawing.internal.scene;

import org.jspecify.annotations.NullMarked;
