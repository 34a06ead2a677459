/** The failure type that all of ifcgraph shares. */
@NullMarked
package org.ifcgraph;

import org.jspecify.annotations.NullMarked;
