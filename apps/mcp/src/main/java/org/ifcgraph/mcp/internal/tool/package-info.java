/** The tools, each a thin call to a library, and their answers. */
@NullMarked
package org.ifcgraph.mcp.internal.tool;

import org.jspecify.annotations.NullMarked;
