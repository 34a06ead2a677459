/** Finds what a key reads and writes on an object. */
@NullMarked
package org.ifcgraph.editor.internal.key;

import org.jspecify.annotations.NullMarked;
