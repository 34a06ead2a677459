/** Edits IFC models from sheets, and exports parts of them. Start with {@link org.ifcgraph.editor.IfcEditor}. */
@NullMarked
package org.ifcgraph.editor;

import org.jspecify.annotations.NullMarked;
