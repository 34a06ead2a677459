/** Reads and finds the bundled .cypher files. Not API. */
@NullMarked
package org.ifcgraph.cypher.internal.query;

import org.jspecify.annotations.NullMarked;
