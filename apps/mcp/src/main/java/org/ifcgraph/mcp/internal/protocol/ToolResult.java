package org.ifcgraph.mcp.internal.protocol;

import java.util.List;

/**
 * The outcome of a tool call, in no particular revision of the protocol.
 *
 * @param pictures PNG images in Base64
 */
record ToolResult(String text, List<String> pictures, boolean isError) {}
