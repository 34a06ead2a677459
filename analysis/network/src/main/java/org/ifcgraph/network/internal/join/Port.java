package org.ifcgraph.network.internal.join;

import java.util.Set;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.network.Medium;

/**
 * A port that has a position.
 *
 * @param flow 1 for an outlet, -1 for an inlet, and otherwise 0
 * @param media the media that it can join
 * @param isFree whether the file connects it to nothing
 */
record Port(Component owner, Vec at, int flow, Set<Medium> media, boolean isFree) {}
