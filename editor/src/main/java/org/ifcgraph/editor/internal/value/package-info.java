/** Parses, compares and converts the values of edits. */
@NullMarked
package org.ifcgraph.editor.internal.value;

import org.jspecify.annotations.NullMarked;
