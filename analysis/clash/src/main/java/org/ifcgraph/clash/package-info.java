/** Finds clashes between the elements of IFC models. Start with {@link org.ifcgraph.clash.IfcClashes}. */
@NullMarked
package org.ifcgraph.clash;

import org.jspecify.annotations.NullMarked;
