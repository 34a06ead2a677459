/** A scene in three dimensions: glTF, and a shaded view. */
@NullMarked
package org.ifcgraph.drawing.internal.solid;

import org.jspecify.annotations.NullMarked;
