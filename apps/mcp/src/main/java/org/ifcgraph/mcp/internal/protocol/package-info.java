/** The protocol's messages, and running the calls that they make. */
@NullMarked
package org.ifcgraph.mcp.internal.protocol;

import org.jspecify.annotations.NullMarked;
