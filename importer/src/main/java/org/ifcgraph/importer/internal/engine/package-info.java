/** Writers that need the Neo4j engine in this JVM. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.engine;

import org.jspecify.annotations.NullMarked;
