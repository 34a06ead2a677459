/** Finds the instances that a selection names. */
@NullMarked
package org.ifcgraph.objects.internal.select;

import org.jspecify.annotations.NullMarked;
