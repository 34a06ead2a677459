/** The rules for what an object has. The other modules ask {@link org.ifcgraph.objects.shared.rule.Aspects}. */
@NullMarked
package org.ifcgraph.objects.shared.rule;

import org.jspecify.annotations.NullMarked;
