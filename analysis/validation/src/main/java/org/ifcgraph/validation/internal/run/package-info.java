/** The last stage of the EXPRESS evaluator: what compiled code needs while it runs on a model. */
@NullMarked
package org.ifcgraph.validation.internal.run;

import org.jspecify.annotations.NullMarked;
