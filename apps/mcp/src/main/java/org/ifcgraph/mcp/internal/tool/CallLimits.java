package org.ifcgraph.mcp.internal.tool;

/** What one call may take and give. */
public record CallLimits(int rows, int bytes, java.time.Duration time) {}
