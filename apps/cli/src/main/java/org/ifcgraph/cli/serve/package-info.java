/** A local store that others reach on loopback: with Bolt and Neo4j Browser for serve, and with Bolt alone for mcp. */
@NullMarked
package org.ifcgraph.cli.serve;

import org.jspecify.annotations.NullMarked;
