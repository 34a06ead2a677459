/** Evaluates the constraints stored in a model. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.check;

import org.jspecify.annotations.NullMarked;
