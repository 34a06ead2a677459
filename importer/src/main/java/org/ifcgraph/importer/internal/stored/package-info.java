/** A stored load's nodes and relationships as plain values, and the edits that a transaction makes to them. Not API. */
@NullMarked
package org.ifcgraph.importer.internal.stored;

import org.jspecify.annotations.NullMarked;
