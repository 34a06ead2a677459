/** Results as a table, JSON or CSV, and progress on the terminal. */
@NullMarked
package org.ifcgraph.cli.output;

import org.jspecify.annotations.NullMarked;
