/** What the command line and the tools for an assistant both take from a schedule. Not API. */
@NullMarked
package org.ifcgraph.resolver.shared;

import org.jspecify.annotations.NullMarked;
