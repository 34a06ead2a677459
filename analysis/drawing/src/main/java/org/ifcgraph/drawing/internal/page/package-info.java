/** Plans in HTML pages. */
@NullMarked
package org.ifcgraph.drawing.internal.page;

import org.jspecify.annotations.NullMarked;
