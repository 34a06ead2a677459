/** From a scene to a sheet: what a storey shows, in which pens, with its labels and legend. */
@NullMarked
package org.ifcgraph.drawing.internal.plan;

import org.jspecify.annotations.NullMarked;
