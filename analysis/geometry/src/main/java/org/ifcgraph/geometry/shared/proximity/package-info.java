/** Distances and overlaps between bodies. Lengths are in metres. */
@NullMarked
package org.ifcgraph.geometry.shared.proximity;

import org.jspecify.annotations.NullMarked;
