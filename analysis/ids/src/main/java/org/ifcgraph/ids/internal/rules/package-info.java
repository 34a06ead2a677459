/** Reads IDS files into rules, which know nothing of any model. */
@NullMarked
package org.ifcgraph.ids.internal.rules;

import org.jspecify.annotations.NullMarked;
