/** Lets an assistant ask about the models in a graph, over the Model Context Protocol. */
@NullMarked
package org.ifcgraph.mcp;

import org.jspecify.annotations.NullMarked;
