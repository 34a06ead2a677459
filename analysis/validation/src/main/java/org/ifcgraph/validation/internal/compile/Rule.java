package org.ifcgraph.validation.internal.compile;

/**
 * A where rule, or one condition of a global rule.
 *
 * @param name as in {@code IfcWall.WR1}
 */
public record Rule(String name, Compiled compiled) {}
