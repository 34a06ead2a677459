/** The search for clashes, their groups, their record in the graph and their report. */
@NullMarked
package org.ifcgraph.clash.internal;

import org.jspecify.annotations.NullMarked;
