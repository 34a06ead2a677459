/** Files for people to open. */
@NullMarked
package org.ifcgraph.report;

import org.jspecify.annotations.NullMarked;
