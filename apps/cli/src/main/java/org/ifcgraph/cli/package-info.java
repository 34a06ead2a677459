/** The commands. Each parses its options, calls the libraries and prints. Only the command line itself is API. */
@NullMarked
package org.ifcgraph.cli;

import org.jspecify.annotations.NullMarked;
