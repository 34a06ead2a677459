/** Writes the report page. */
@NullMarked
package org.ifcgraph.findings.internal.page;

import org.jspecify.annotations.NullMarked;
