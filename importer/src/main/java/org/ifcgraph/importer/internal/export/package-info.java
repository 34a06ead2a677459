/** Writes a model from the graph as IFC-SPF. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.export;

import org.jspecify.annotations.NullMarked;
