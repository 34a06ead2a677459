/** Reads the objects of two revisions, pairs them, and works out their details. */
@NullMarked
package org.ifcgraph.diff.internal.compare;

import org.jspecify.annotations.NullMarked;
