/** A model's instances, to be walked in Java wherever they are kept. */
@NullMarked
package org.ifcgraph.instances.shared;

import org.jspecify.annotations.NullMarked;
