/** Imports into, and drops from, a running database. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.load;

import org.jspecify.annotations.NullMarked;
