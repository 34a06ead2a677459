/** The shapes of what rooms are made of, and of what stands between them. */
@NullMarked
package org.ifcgraph.spatial.internal.element;

import org.jspecify.annotations.NullMarked;
