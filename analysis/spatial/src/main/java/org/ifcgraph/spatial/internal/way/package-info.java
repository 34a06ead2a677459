/** Where a person can pass from one room to another. */
@NullMarked
package org.ifcgraph.spatial.internal.way;

import org.jspecify.annotations.NullMarked;
