/** The graph's names, catalog and indexes. Not API. */
@NullMarked
package org.ifcgraph.cypher.internal;

import org.jspecify.annotations.NullMarked;
