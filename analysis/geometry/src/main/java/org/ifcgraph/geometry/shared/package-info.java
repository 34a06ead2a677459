/** Shapes as flat outlines, for the modules that relate and draw them. Not API. */
@NullMarked
package org.ifcgraph.geometry.shared;

import org.jspecify.annotations.NullMarked;
