/** Validates a model against its EXPRESS schema. Start with {@link org.ifcgraph.validation.IfcValidator}. */
@NullMarked
package org.ifcgraph.validation;

import org.jspecify.annotations.NullMarked;
