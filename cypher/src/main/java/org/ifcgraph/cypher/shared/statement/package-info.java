/** Running a statement through either of Neo4j's APIs: its transaction, its rows and its failures. Not API. */
@NullMarked
package org.ifcgraph.cypher.shared.statement;

import org.jspecify.annotations.NullMarked;
