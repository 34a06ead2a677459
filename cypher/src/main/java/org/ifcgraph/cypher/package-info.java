/** A Neo4j database that holds IFC models: how to reach it, its catalog and its named queries. Start at {@link org.ifcgraph.cypher.Graph}. */
@NullMarked
package org.ifcgraph.cypher;

import org.jspecify.annotations.NullMarked;
