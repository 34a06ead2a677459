/** Writes a model's rows to a running database, in batches. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.write;

import org.jspecify.annotations.NullMarked;
