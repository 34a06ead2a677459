package org.ifcgraph.clash.internal;

/**
 * The limits of a clash test, in metres.
 *
 * @param clearance 0 if none is required
 */
public record Thresholds(double tolerance, double clearance) {}
