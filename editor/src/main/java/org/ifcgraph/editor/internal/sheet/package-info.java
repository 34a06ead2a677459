/** Reads sheets as people save them. */
@NullMarked
package org.ifcgraph.editor.internal.sheet;

import org.jspecify.annotations.NullMarked;
