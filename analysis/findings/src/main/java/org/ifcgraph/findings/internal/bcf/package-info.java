/** Writes BCF 2.1 and 3.0. */
@NullMarked
package org.ifcgraph.findings.internal.bcf;

import org.jspecify.annotations.NullMarked;
