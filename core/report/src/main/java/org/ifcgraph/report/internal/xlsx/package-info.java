/** SpreadsheetML, the format of an .xlsx file. */
@NullMarked
package org.ifcgraph.report.internal.xlsx;

import org.jspecify.annotations.NullMarked;
