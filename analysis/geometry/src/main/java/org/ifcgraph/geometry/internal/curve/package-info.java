/** Curves as functions of a parameter, and the chords that follow them. */
@NullMarked
package org.ifcgraph.geometry.internal.curve;

import org.jspecify.annotations.NullMarked;
