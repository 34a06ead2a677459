/** Traces pipes, ducts and cables, and finds the valves to close. Start with {@link org.ifcgraph.network.IfcNetworks}. */
@NullMarked
package org.ifcgraph.network;

import org.jspecify.annotations.NullMarked;
