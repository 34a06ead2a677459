package org.ifcgraph.spatial.internal.route;

import java.util.Optional;
import org.ifcgraph.spatial.internal.room.Wording;
import org.ifcgraph.spatial.internal.solid.Boxes;
import org.ifcgraph.spatial.internal.way.Way;

/** What a way must be like. */
public record Needs(boolean stepFree, double minWidth) {
    public static final Needs NONE = new Needs(false, 0);

    /** Empty if it will do. */
    Optional<String> objection(Way way) {
        if (stepFree && way.steps()) {
            return Optional.of(way + " has steps");
        }
        return Boxes.rounded(way.width()) >= minWidth
                ? Optional.empty()
                : Optional.of(way + " is only " + Wording.metres(way.width()) + " wide");
    }
}
