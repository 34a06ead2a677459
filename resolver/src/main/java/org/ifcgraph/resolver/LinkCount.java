package org.ifcgraph.resolver;

/**
 * What one link of a path leaves, over all roots.
 *
 * @param link the link, in the text form
 * @param before how many values reach it; for the first link, the number of roots
 * @param after how many values it passes on
 */
public record LinkCount(String link, long before, long after) {}
