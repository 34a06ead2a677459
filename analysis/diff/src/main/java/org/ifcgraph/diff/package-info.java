/** What changed between two revisions of a model. */
@NullMarked
package org.ifcgraph.diff;

import org.jspecify.annotations.NullMarked;
