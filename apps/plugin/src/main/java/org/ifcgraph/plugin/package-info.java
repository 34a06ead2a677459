/** Paths inside Cypher. Of Neo4j, this package uses only the public API for procedures and functions. */
@NullMarked
package org.ifcgraph.plugin;

import org.jspecify.annotations.NullMarked;
