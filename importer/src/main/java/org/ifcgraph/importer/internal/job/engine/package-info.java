/** A job's work on a whole load, through the kernel of an embedded database. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.job.engine;

import org.jspecify.annotations.NullMarked;
