/** Writes findings as plain rows: a workbook or JSON. */
@NullMarked
package org.ifcgraph.findings.internal.table;

import org.jspecify.annotations.NullMarked;
