/** Checks models against IDS 1.0. */
@NullMarked
package org.ifcgraph.ids;

import org.jspecify.annotations.NullMarked;
