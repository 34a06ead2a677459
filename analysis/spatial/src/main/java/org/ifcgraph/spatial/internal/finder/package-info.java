/** One pass over a model's shapes, which asks all the rules. */
@NullMarked
package org.ifcgraph.spatial.internal.finder;

import org.jspecify.annotations.NullMarked;
