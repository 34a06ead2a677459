/** Writes models as CSV for neo4j-admin. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.csv;

import org.jspecify.annotations.NullMarked;
