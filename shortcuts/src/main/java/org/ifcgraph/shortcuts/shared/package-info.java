/** What the module that knows the shortcuts hands to the one that writes them. */
@NullMarked
package org.ifcgraph.shortcuts.shared;

import org.jspecify.annotations.NullMarked;
