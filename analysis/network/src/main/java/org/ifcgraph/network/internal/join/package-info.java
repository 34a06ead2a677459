/** Finds the distribution elements of some models, and how they are joined. */
@NullMarked
package org.ifcgraph.network.internal.join;

import org.jspecify.annotations.NullMarked;
