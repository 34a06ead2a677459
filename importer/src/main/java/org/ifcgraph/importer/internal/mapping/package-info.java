/** The one mapping from IFC instances to nodes and relationships, which every writer consumes. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.mapping;

import org.jspecify.annotations.NullMarked;
