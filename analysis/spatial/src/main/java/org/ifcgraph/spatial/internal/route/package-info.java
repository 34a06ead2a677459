/** Shortest walks over rooms and ways. */
@NullMarked
package org.ifcgraph.spatial.internal.route;

import org.jspecify.annotations.NullMarked;
