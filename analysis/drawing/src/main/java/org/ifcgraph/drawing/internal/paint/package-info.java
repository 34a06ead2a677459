/** A sheet as SVG, PNG or a page. */
@NullMarked
package org.ifcgraph.drawing.internal.paint;

import org.jspecify.annotations.NullMarked;
