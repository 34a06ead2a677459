/** How a model's elements relate to its rooms and storeys, and routes between rooms, all worked out from shapes. */
@NullMarked
package org.ifcgraph.spatial;

import org.jspecify.annotations.NullMarked;
