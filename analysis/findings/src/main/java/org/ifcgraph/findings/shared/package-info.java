/** How a feature puts a report together. */
@NullMarked
package org.ifcgraph.findings.shared;

import org.jspecify.annotations.NullMarked;
