/** Writes a plan as Cypher. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.render;

import org.jspecify.annotations.NullMarked;
