package org.ifcgraph.resolver;

/**
 * A model that was skipped, while other models gave results.
 *
 * @param model its name
 * @param reason why: its schema rules the path out, or it was imported without the geometry that the path leads into
 */
public record Skipped(String model, String reason) {}
