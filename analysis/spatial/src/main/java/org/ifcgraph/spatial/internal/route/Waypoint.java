package org.ifcgraph.spatial.internal.route;

import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.way.Way;

/** A point at which a walk can begin, end or turn. */
sealed interface Waypoint {
    Vec at();

    /** In a room, and on its floor unless it is raised. */
    record Inside(Room room, Vec at, boolean raised) implements Waypoint {
        static Inside of(Way.Arm arm) {
            return new Inside(arm.room(), arm.foot(), arm.raised());
        }
    }

    /** In the middle of a way. */
    record Middle(Way way) implements Waypoint {
        @Override
        public Vec at() {
            return way.middle();
        }
    }
}
