/** The text form of a path. Not API. */
@NullMarked
package org.ifcgraph.resolver.internal.text;

import org.jspecify.annotations.NullMarked;
