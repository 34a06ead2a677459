/** The side-by-side benchmark that dev/benchmark/run starts. */
@NullMarked
package org.ifcgraph.benchmark;

import org.jspecify.annotations.NullMarked;
