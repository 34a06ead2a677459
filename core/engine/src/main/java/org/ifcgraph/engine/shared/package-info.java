/** A graph in this JVM's Neo4j engine, which only the command line and the plugin have on their class path. Not API. */
@NullMarked
package org.ifcgraph.engine.shared;

import org.jspecify.annotations.NullMarked;
