/** The labels, types and keys that ifcgraph adds to a graph, and their quoting. Not API. */
@NullMarked
package org.ifcgraph.cypher.shared.name;

import org.jspecify.annotations.NullMarked;
