/** The checks, and the pass over a model that applies them. */
@NullMarked
package org.ifcgraph.validation.internal.check;

import org.jspecify.annotations.NullMarked;
