package org.ifcgraph.spatial;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.objects.Ref;

/** The shortest walk between two places, or why there is none. Later releases may add methods. */
public interface Route {

    /**
     * One space on a route.
     *
     * @param via the way by which it is left; empty in the last space, unless the route ends at a door
     * @param through the element of that way, if it has one
     * @param metres the distance walked on leaving it, or on arriving
     */
    record Step(Ref space, Optional<Via> via, Optional<Ref> through, double metres) {}

    /** The spaces in order. Empty if there is no route. */
    List<Step> steps();

    /** The line that is walked, on the floor, in the model's coordinates. */
    List<Point> path();

    /** Its length. Empty if there is no route. */
    OptionalDouble metres();

    /** Why there is no route. */
    Optional<String> problem();
}
