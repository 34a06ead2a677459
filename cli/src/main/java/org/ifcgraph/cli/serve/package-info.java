/** The Neo4j server on a local store, with Bolt and Neo4j Browser on loopback. */
@NullMarked
package org.ifcgraph.cli.serve;

import org.jspecify.annotations.NullMarked;
