/** Writes verdicts for people and for programs. */
@NullMarked
package org.ifcgraph.ids.internal.report;

import org.jspecify.annotations.NullMarked;
