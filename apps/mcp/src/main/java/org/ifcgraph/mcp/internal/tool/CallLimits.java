package org.ifcgraph.mcp.internal.tool;

/** The limits on the size of one call's answer and on its running time. */
public record CallLimits(int rows, int bytes, java.time.Duration time) {}
