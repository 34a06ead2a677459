package org.ifcgraph.resolver.internal.render;

import java.util.List;

/**
 * Cypher that gives one row for each member.
 *
 * @param member the expression for the member
 * @param order the expression that sorts the members of one owner, or empty if there is one at most
 */
record Clauses(List<String> lines, String member, String order) {}
