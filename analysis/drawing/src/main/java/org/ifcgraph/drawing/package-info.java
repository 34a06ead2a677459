/** Floor plans, pictures and glTF of a model. Start at {@link org.ifcgraph.drawing.Drawing}. */
@NullMarked
package org.ifcgraph.drawing;

import org.jspecify.annotations.NullMarked;
