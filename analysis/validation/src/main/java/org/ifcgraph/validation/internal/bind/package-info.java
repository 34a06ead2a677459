/** The second stage of the EXPRESS evaluator: resolves each name in a tree against the schema. */
@NullMarked
package org.ifcgraph.validation.internal.bind;

import org.jspecify.annotations.NullMarked;
