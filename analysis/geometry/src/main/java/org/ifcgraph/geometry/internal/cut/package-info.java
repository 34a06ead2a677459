/** Boolean operations on meshes. */
@NullMarked
package org.ifcgraph.geometry.internal.cut;

import org.jspecify.annotations.NullMarked;
