/** Loads IFC files into Neo4j and writes them back. Start at {@link org.ifcgraph.importer.IfcImporter}. */
@NullMarked
package org.ifcgraph.importer;

import org.jspecify.annotations.NullMarked;
