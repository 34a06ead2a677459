/** The differences as a page. */
@NullMarked
package org.ifcgraph.diff.internal.report;

import org.jspecify.annotations.NullMarked;
