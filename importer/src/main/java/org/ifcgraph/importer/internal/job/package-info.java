/** Runs imports and drops: which files, into where, and what makes each atomic. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.job;

import org.jspecify.annotations.NullMarked;
