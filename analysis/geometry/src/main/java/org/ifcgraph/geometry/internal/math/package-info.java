/** Vectors, transforms, and the tolerances and limits that all of the module keeps to. */
@NullMarked
package org.ifcgraph.geometry.internal.math;

import org.jspecify.annotations.NullMarked;
