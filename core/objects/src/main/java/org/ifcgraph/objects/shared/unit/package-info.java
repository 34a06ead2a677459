/** Units, and converting between them. */
@NullMarked
package org.ifcgraph.objects.shared.unit;

import org.jspecify.annotations.NullMarked;
