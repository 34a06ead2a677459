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
import org.ifcgraph.spatial.internal.solid.Boxes;
import org.ifcgraph.spatial.internal.way.Way;

/** A route. */
record Walk(List<Step> steps, List<Point> path, OptionalDouble metres, Optional<String> problem) implements Route {

    static Route none(String why) {
        return new Walk(List.of(), List.of(), OptionalDouble.empty(), Optional.of(why));
    }

    static double length(Vec start, List<Vec> line) {
        double length = 0;
        for (int i = 0; i < line.size(); i++) {
            length += line.get(i).distance(i == 0 ? start : line.get(i - 1));
        }
        return length;
    }

    static Route along(List<Spot> spots) {
        List<Vec> line = new ArrayList<>(List.of(spots.get(0).at()));
        List<Step> steps = new ArrayList<>();
        double metres = 0;
        for (int i = 1; i < spots.size(); i++) {
            List<Vec> leg = leg(spots.get(i - 1), spots.get(i));
            metres += length(line.get(line.size() - 1), leg);
            line.addAll(leg);
            // A stair may begin and end in one room.
            if (spots.get(i) instanceof Spot.Middle middle
                    && spots.get(i - 1) instanceof Spot.Inside left
                    && (middle.way().joinsRooms() || i + 1 == spots.size())) {
                steps.add(new Step(
                        left.room().ref(),
                        Optional.of(middle.way().via()),
                        middle.way().through(),
                        centimetres(metres)));
            }
        }
        Spot end = spots.get(spots.size() - 1);
        if (end instanceof Spot.Inside || steps.isEmpty()) {
            Room room = end instanceof Spot.Middle middle
                    ? middle.way().arms().get(0).room()
                    : ((Spot.Inside) end).room();
            steps.add(new Step(room.ref(), Optional.empty(), Optional.empty(), centimetres(metres)));
        }
        return new Walk(
                List.copyOf(steps),
                line.stream().map(Boxes::point).toList(),
                OptionalDouble.of(centimetres(metres)),
                Optional.empty());
    }

    /** Its points after the first. */
    private static List<Vec> leg(Spot from, Spot to) {
        if (from instanceof Spot.Middle middle) {
            return line(middle.way(), to);
        }
        List<Vec> leg = new ArrayList<>();
        if (to instanceof Spot.Middle middle) {
            leg.addAll(line(middle.way(), from));
            leg.remove(leg.size() - 1);
            Collections.reverse(leg);
        }
        leg.add(to.at());
        return leg;
    }

    private static List<Vec> line(Way way, Spot foot) {
        return way.arms().stream()
                .filter(arm -> Spot.Inside.of(arm).equals(foot))
                .findFirst()
                .orElseThrow()
                .line();
    }

    private static double centimetres(double metres) {
        return Math.rint(metres * 100) / 100;
    }
}
