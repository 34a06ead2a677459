/** The graph format: its catalog and its indexes. Not API. */
@NullMarked
package org.ifcgraph.cypher.shared.format;

import org.jspecify.annotations.NullMarked;
