/** Compares a sheet with a model, and turns the cells that differ into edits. */
@NullMarked
package org.ifcgraph.editor.internal.plan;

import org.jspecify.annotations.NullMarked;
