/** Solids that a profile makes as it moves. */
@NullMarked
package org.ifcgraph.geometry.internal.sweep;

import org.jspecify.annotations.NullMarked;
