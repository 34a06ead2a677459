package org.ifcgraph.spatial.internal.route;

import java.util.Optional;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.way.Way;

/** What a way must be like. */
public record RouteConstraints(boolean stepFree, double minWidth) {
    public static final RouteConstraints NONE = new RouteConstraints(false, 0);

    /** Empty if it will do. */
    Optional<String> objection(Way way) {
        if (stepFree && way.steps()) {
            return Optional.of(way + " has steps");
        }
        return BoxTree.rounded(way.width()) >= minWidth
                ? Optional.empty()
                : Optional.of(way + " is only " + Messages.metres(way.width()) + " wide");
    }
}
