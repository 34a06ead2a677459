/** The graph algorithms: networks, flow directions, tracing and isolation. */
@NullMarked
package org.ifcgraph.network.internal.flow;

import org.jspecify.annotations.NullMarked;
