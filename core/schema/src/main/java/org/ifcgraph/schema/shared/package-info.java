/** Reads EXPRESS files and the bundled tables, for this module and for validation. It is not part of the API. */
@NullMarked
package org.ifcgraph.schema.shared;

import org.jspecify.annotations.NullMarked;
