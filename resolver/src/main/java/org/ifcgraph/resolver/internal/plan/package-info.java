/** Binds a path to a schema, and plans what to read. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.plan;

import org.jspecify.annotations.NullMarked;
