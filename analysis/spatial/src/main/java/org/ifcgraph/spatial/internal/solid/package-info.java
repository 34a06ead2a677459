/** Flat convex faces and what can be asked of them, with no knowledge of buildings. */
@NullMarked
package org.ifcgraph.spatial.internal.solid;

import org.jspecify.annotations.NullMarked;
