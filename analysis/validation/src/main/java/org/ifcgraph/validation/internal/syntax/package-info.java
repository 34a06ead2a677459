/** The first stage of the EXPRESS evaluator: parses the text of rules and functions into trees. */
@NullMarked
package org.ifcgraph.validation.internal.syntax;

import org.jspecify.annotations.NullMarked;
