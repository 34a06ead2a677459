package org.ifcgraph.resolver;

/**
 * The number of values before and after one link of a path, summed over all roots.
 *
 * @param link the link, in the text form
 * @param before how many values reach it; for the first link, the number of roots
 * @param after how many values it passes on
 */
public record LinkCount(String link, long before, long after) {}
