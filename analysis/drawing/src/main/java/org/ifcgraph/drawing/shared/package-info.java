/** The pictures in the reports of other modules. */
@NullMarked
package org.ifcgraph.drawing.shared;

import org.jspecify.annotations.NullMarked;
