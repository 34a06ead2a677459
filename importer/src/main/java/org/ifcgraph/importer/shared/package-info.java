/** What the editor uses to write its changes. */
@NullMarked
package org.ifcgraph.importer.shared;

import org.jspecify.annotations.NullMarked;
