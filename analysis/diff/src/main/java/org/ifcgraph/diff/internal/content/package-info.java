/** What instances hold, free of STEP ids and units, and whether two such contents are the same. */
@NullMarked
package org.ifcgraph.diff.internal.content;

import org.jspecify.annotations.NullMarked;
