/** What the reports of several modules share. */
@NullMarked
package org.ifcgraph.report.shared;

import org.jspecify.annotations.NullMarked;
