/** Says in plain words why a rule is broken. */
@NullMarked
package org.ifcgraph.validation.internal.explain;

import org.jspecify.annotations.NullMarked;
