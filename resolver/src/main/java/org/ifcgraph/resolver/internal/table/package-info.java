/** Schedules, and the shorthand for properties. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.table;

import org.jspecify.annotations.NullMarked;
