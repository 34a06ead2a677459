/** Keeps an assistant's Cypher to reading the graph. */
@NullMarked
package org.ifcgraph.mcp.internal.guard;

import org.jspecify.annotations.NullMarked;
