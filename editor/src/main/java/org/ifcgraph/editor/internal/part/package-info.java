/** Works out and writes a part of a model. */
@NullMarked
package org.ifcgraph.editor.internal.part;

import org.jspecify.annotations.NullMarked;
