/** From meshes to lines in plan. */
@NullMarked
package org.ifcgraph.drawing.internal.outline;

import org.jspecify.annotations.NullMarked;
