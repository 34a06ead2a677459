/** From a product to its shape: its body, its openings, its parts, and the threads that share the work. */
@NullMarked
package org.ifcgraph.geometry.internal.product;

import org.jspecify.annotations.NullMarked;
