package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.way.Way;

/** A route. */
record WalkedRoute(List<Step> steps, List<Point> path, OptionalDouble metres, Optional<String> problem)
        implements Route {

    static Route none(String why) {
        return new WalkedRoute(List.of(), List.of(), OptionalDouble.empty(), Optional.of(why));
    }

    static double length(Vec start, List<Vec> line) {
        double length = 0;
        for (int i = 0; i < line.size(); i++) {
            length += line.get(i).distance(i == 0 ? start : line.get(i - 1));
        }
        return length;
    }

    static Route along(List<Waypoint> waypoints) {
        List<Vec> line = new ArrayList<>(List.of(waypoints.get(0).at()));
        List<Step> steps = new ArrayList<>();
        double metres = 0;
        for (int i = 1; i < waypoints.size(); i++) {
            List<Vec> leg = leg(waypoints.get(i - 1), waypoints.get(i));
            metres += length(line.get(line.size() - 1), leg);
            line.addAll(leg);
            // A stair may begin and end in one room.
            if (waypoints.get(i) instanceof Waypoint.Middle middle
                    && waypoints.get(i - 1) instanceof Waypoint.Inside left
                    && (middle.way().joinsRooms() || i + 1 == waypoints.size())) {
                steps.add(new Step(
                        left.room().ref(),
                        Optional.of(middle.way().via()),
                        middle.way().through(),
                        centimetres(metres)));
            }
        }
        Waypoint end = waypoints.get(waypoints.size() - 1);
        if (end instanceof Waypoint.Inside || steps.isEmpty()) {
            Room room = end instanceof Waypoint.Middle middle
                    ? middle.way().arms().get(0).room()
                    : ((Waypoint.Inside) end).room();
            steps.add(new Step(room.ref(), Optional.empty(), Optional.empty(), centimetres(metres)));
        }
        return new WalkedRoute(
                List.copyOf(steps),
                line.stream().map(BoxTree::point).toList(),
                OptionalDouble.of(centimetres(metres)),
                Optional.empty());
    }

    /** Its points after the first. */
    private static List<Vec> leg(Waypoint from, Waypoint to) {
        if (from instanceof Waypoint.Middle middle) {
            return line(middle.way(), to);
        }
        List<Vec> leg = new ArrayList<>();
        if (to instanceof Waypoint.Middle middle) {
            leg.addAll(line(middle.way(), from));
            leg.remove(leg.size() - 1);
            Collections.reverse(leg);
        }
        leg.add(to.at());
        return leg;
    }

    private static List<Vec> line(Way way, Waypoint foot) {
        return way.arms().stream()
                .filter(arm -> Waypoint.Inside.of(arm).equals(foot))
                .findFirst()
                .orElseThrow()
                .line();
    }

    private static double centimetres(double metres) {
        return Math.rint(metres * 100) / 100;
    }
}
