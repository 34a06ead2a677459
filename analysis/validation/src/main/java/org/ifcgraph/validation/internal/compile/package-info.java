/** The third stage of the EXPRESS evaluator: turns bound trees into code that can run. */
@NullMarked
package org.ifcgraph.validation.internal.compile;

import org.jspecify.annotations.NullMarked;
