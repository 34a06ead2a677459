/** A graph reached through the Neo4j Java Driver. Not API. */
@NullMarked
package org.ifcgraph.cypher.internal.bolt;

import org.jspecify.annotations.NullMarked;
