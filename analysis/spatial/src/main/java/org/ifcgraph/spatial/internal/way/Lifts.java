package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.Face;
import org.ifcgraph.spatial.internal.solid.PlanView;
import org.ifcgraph.spatial.internal.solid.ThinnestAxis;

/** The ways by lift. A model may have only the car, on one floor, in a shaft of stacked spaces; or the lift at its full height. */
final class Lifts {
    /** A lobby's floor may be this far below the bottom of the lift, whose car is often drawn a little high. */
    private static final double PIT = 0.5;

    /** A point this near to an outline is inside it. The rest is rounding noise. */
    private static final double INSIDE = 1e-6;

    /** A space of up to this many times the lift's area is its shaft. */
    private static final double SHAFT = 5;

    private static final double SLAB = 1.5;
    private static final double LOBBY = 0.8;

    private final Rooms rooms;
    private final List<Way> ways = new ArrayList<>();
    private final Set<Room> shafts = new HashSet<>();
    private final List<Ref> stranded = new ArrayList<>();

    Lifts(ElementShapes elementShapes, Rooms rooms) {
        this.rooms = rooms;
        Set<List<Room>> served = new HashSet<>();
        elementShapes.elements(kind -> kind == ElementKind.LIFT).forEach(lift -> {
            List<Face> faces = elementShapes.faces(lift);
            Bounds box = Face.bounds(faces);
            List<Room> shaft = faces.isEmpty() ? List.of() : shaft(box);
            shafts.addAll(shaft);
            List<Room> stops = !shaft.isEmpty() || faces.isEmpty() ? shaft : lobbies(box);
            if (stops.size() < 2 && shaft.isEmpty()) {
                stranded.add(lift.ref());
            }
            for (int i = 1; i < stops.size(); i++) {
                if (served.add(List.copyOf(stops.subList(i - 1, i + 1)))) {
                    ways.add(way(
                            lift,
                            box.centre(),
                            ThinnestAxis.inPlan(faces).thickness(),
                            stops.get(i - 1),
                            stops.get(i)));
                }
            }
        });
    }

    List<Way> ways() {
        return ways;
    }

    Set<Room> shafts() {
        return shafts;
    }

    void warn(List<String> warnings) {
        Messages.warn(warnings, "Lifts that reach fewer than two spaces", stranded);
    }

    /** From the bottom up. */
    private List<Room> shaft(Bounds lift) {
        Vec centre = lift.centre();
        double largest = SHAFT * Math.max(1, PlanView.of(lift).getArea());
        Set<Room> found = new LinkedHashSet<>();
        Bounds column = Bounds.around(PlanView.at(centre, lift.minZ), PlanView.at(centre, lift.maxZ));
        for (int before = -1; before < found.size(); ) {
            before = found.size();
            for (Room room : rooms.near(column, found.isEmpty() ? 0 : SLAB)) {
                if (room.outline().getArea() <= largest
                        && PlanView.distance(room.floorNear(centre), centre) < INSIDE
                        && found.add(room)) {
                    column.add(PlanView.at(centre, room.bounds().minZ));
                    column.add(PlanView.at(centre, room.bounds().maxZ));
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingDouble(room -> room.bounds().minZ))
                .toList();
    }

    /** The nearest room on each floor within the lift's height, from the bottom up. */
    private List<Room> lobbies(Bounds lift) {
        List<Room> lobbies = new ArrayList<>();
        rooms.near(lift, LOBBY).stream()
                .filter(room -> room.bounds().minZ > lift.minZ - PIT && room.bounds().minZ < lift.maxZ - 1)
                .sorted(Comparator.comparingDouble(
                        room -> PlanView.distance(room.floorNear(lift.centre()), lift.centre())))
                .forEach(room -> {
                    if (lobbies.stream().allMatch(other -> Math.abs(other.bounds().minZ - room.bounds().minZ) > SLAB)) {
                        lobbies.add(room);
                    }
                });
        lobbies.sort(Comparator.comparingDouble(room -> room.bounds().minZ));
        return lobbies;
    }

    private static Way way(Element lift, Vec centre, double width, Room lower, Room upper) {
        List<Way.Arm> arms = Stream.of(lower, upper)
                .map(room -> {
                    Vec foot = room.floorNear(centre);
                    return new Way.Arm(room, List.of(PlanView.at(centre, foot.z()), foot), false);
                })
                .toList();
        return new Way(
                Via.LIFT,
                Optional.of(lift.ref()),
                width,
                false,
                PlanView.at(centre, (arms.get(0).foot().z() + arms.get(1).foot().z()) / 2),
                arms);
    }
}
