/** The shortcuts that come from shapes, for the importer to write. */
@NullMarked
package org.ifcgraph.spatial.shared.shortcut;

import org.jspecify.annotations.NullMarked;
