package org.ifcgraph.mcp.internal.tool;

/** What one call may take and give. */
public record Limits(int rows, int bytes, java.time.Duration time) {}
