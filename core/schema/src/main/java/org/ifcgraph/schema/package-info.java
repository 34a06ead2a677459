/** The facts of an EXPRESS schema, and the bundled IFC editions. Start at {@link org.ifcgraph.schema.Schemas}. */
@NullMarked
package org.ifcgraph.schema;

import org.jspecify.annotations.NullMarked;
