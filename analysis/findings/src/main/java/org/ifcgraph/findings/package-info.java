/** Reports of findings: rows about objects, as a page with plans, a workbook, JSON or BCF. */
@NullMarked
package org.ifcgraph.findings;

import org.jspecify.annotations.NullMarked;
