/** Chooses how a model is written or dropped. It works on plain values and touches no database. */
@NullMarked
package org.ifcgraph.importer.internal.strategy;

import org.jspecify.annotations.NullMarked;
