/**
 * Writes to islands: sets of nodes that have relationships only among themselves. A thread that has an island to itself can
 * put the store's commands together with no locks and no transaction state, which are half of what the kernel's way costs.
 * Neo4j logs and applies them as it does any transaction's, and so keeps the indexes and recovers from a kill. Not API.
 */
@NullMarked
package org.ifcgraph.importer.internal.island;

import org.jspecify.annotations.NullMarked;
