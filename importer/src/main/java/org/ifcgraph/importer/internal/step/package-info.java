/** Reads ISO 10303-21 files in two passes: one that checks and indexes, and one that decodes block by block. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.step;

import org.jspecify.annotations.NullMarked;
