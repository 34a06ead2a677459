/** Turns edits into changes to instances, and keeps their log. */
@NullMarked
package org.ifcgraph.editor.internal.apply;

import org.jspecify.annotations.NullMarked;
