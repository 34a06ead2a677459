/** IfcReference paths, constraint checks and schedules over the models in a graph. Start at {@link org.ifcgraph.resolver.IfcResolver}. */
@NullMarked
package org.ifcgraph.resolver;

import org.jspecify.annotations.NullMarked;
