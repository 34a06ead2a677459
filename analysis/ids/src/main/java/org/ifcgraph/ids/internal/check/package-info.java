/** Holds a model against rules, in one pass. */
@NullMarked
package org.ifcgraph.ids.internal.check;

import org.jspecify.annotations.NullMarked;
