package org.ifcgraph.spatial.internal.route;

import java.util.Optional;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.way.Way;

/**
 * What the user asks of a route.
 *
 * @param fromFurthest whether a route that starts in a space starts at its furthest point, and not at its middle
 */
public record RouteConstraints(boolean stepFree, double minWidth, boolean fromFurthest) {
    public static final RouteConstraints NONE = new RouteConstraints(false, 0, false);

    /** Why a way may not be used, or empty if it may. */
    Optional<String> objection(Way way) {
        if (stepFree && way.steps()) {
            return Optional.of(way + " has steps");
        }
        return BoxTree.rounded(way.width()) >= minWidth
                ? Optional.empty()
                : Optional.of(way + " is only " + Messages.metres(way.width()) + " wide");
    }
}
