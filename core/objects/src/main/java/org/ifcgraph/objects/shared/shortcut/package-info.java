/** Puts what objects have into the form of shortcuts. */
@NullMarked
package org.ifcgraph.objects.shared.shortcut;

import org.jspecify.annotations.NullMarked;
