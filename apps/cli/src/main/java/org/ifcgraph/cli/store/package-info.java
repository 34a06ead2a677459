/** The local store: a Neo4j home that the engine in this process opens. */
@NullMarked
package org.ifcgraph.cli.store;

import org.jspecify.annotations.NullMarked;
