/** What other modules use: the shortcut joinedTo. */
@NullMarked
package org.ifcgraph.network.shared;

import org.jspecify.annotations.NullMarked;
