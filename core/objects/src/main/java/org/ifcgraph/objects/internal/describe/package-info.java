/** Sums up what a model has. */
@NullMarked
package org.ifcgraph.objects.internal.describe;

import org.jspecify.annotations.NullMarked;
