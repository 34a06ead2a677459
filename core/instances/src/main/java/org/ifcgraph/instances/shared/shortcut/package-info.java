/** What the module that knows the shortcuts hands to the one that writes them. */
@NullMarked
package org.ifcgraph.instances.shared.shortcut;

import org.jspecify.annotations.NullMarked;
