/** The values of EXPRESS and the operations on them. */
@NullMarked
package org.ifcgraph.validation.internal.value;

import org.jspecify.annotations.NullMarked;
