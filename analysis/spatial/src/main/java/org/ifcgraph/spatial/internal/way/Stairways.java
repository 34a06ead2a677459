package org.ifcgraph.spatial.internal.way;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.Via;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.PlanView;

/** The ways up stairs and ramps. */
final class Stairways {
    /** How far a floor may be from the tread that meets it: a riser and a finish. */
    private static final double RISER = 0.4;

    /** How far from a stair's end a room may begin. */
    private static final double APRON = 2;

    /** The widest landing between two flights that the model does not join. */
    private static final double LANDING = 3.5;

    /** How far beyond the middle of the last tread a person steps. */
    private static final double STRIDE = 0.4;

    /** Floors that one stair serves are at least this far apart. */
    private static final double LOWEST_STOREY = 1.8;

    /** A floor's finish may lie this far above the landing that serves it. */
    private static final double FINISH = 0.1;

    private record Flight(Element element, WalkLine line) {}

    /** A point of a line at which a person can step off. */
    private record Stop(int point, Way.Arm arm) {}

    private final Rooms rooms;
    private final Obstacles obstacles;
    private final List<Way> ways = new ArrayList<>();
    private final List<Ref> shapeless = new ArrayList<>();
    private final List<String> stranded = new ArrayList<>();

    Stairways(ElementShapes elementShapes, Rooms rooms, Obstacles obstacles) {
        this.rooms = rooms;
        this.obstacles = obstacles;
        List<Flight> flights = new ArrayList<>();
        elementShapes
                .elements(ElementKind::climbs)
                .filter(element -> !elementShapes.inventory().isPartOf(element, ElementKind::climbs))
                .forEach(element -> {
                    List<Shape> bodies = elementShapes.bodies(
                            element, part -> part.kind().climbs() || part.kind() == ElementKind.SLAB);
                    WalkLine.of(
                                    bodies.isEmpty() ? elementShapes.faces(element) : ElementShapes.faces(bodies),
                                    element.kind() == ElementKind.STAIR)
                            .ifPresentOrElse(
                                    line -> flights.add(new Flight(element, line)), () -> shapeless.add(element.ref()));
                });
        joined(flights).forEach(this::climb);
    }

    List<Way> ways() {
        return ways;
    }

    void warn(List<String> warnings) {
        Messages.warn(warnings, "Stairs and ramps with no shape that rises, which lead nowhere", shapeless);
        Messages.warn(warnings, "Stairs and ramps that reach no space", stranded);
    }

    /** A flight that ends at no floor goes on with the one that begins there. */
    private List<Flight> joined(List<Flight> flights) {
        BoxTree<Flight> starts =
                new BoxTree<>(flights, flight -> Bounds.around(flight.line().bottom()));
        Set<Long> used = new HashSet<>();
        List<Flight> joined = new ArrayList<>();
        for (Flight first : flights.stream()
                .sorted(Comparator.comparingDouble(
                        flight -> flight.line().bottom().z()))
                .toList()) {
            if (!used.add(first.element().id())) {
                continue;
            }
            WalkLine line = first.line();
            while (floor(line, line.points().size() - 1, 1).isEmpty()) {
                Vec top = line.top();
                Optional<Flight> next = starts.near(top, LANDING).stream()
                        .filter(flight -> !used.contains(flight.element().id())
                                && Math.abs(flight.line().bottom().z() - top.z()) <= 1.5 * RISER)
                        .min(Comparator.comparingDouble(
                                flight -> flight.line().bottom().distance(top)));
                if (next.isEmpty()) {
                    break;
                }
                used.add(next.get().element().id());
                line = line.then(next.get().line());
            }
            joined.add(new Flight(first.element(), line));
        }
        return joined;
    }

    private void climb(Flight flight) {
        WalkLine line = flight.line();
        int last = line.points().size() - 1;
        List<Stop> stops = new ArrayList<>();
        Optional<Stop> bottom = floor(line, 0, -1).or(() -> within(line, 0));
        Optional<Stop> top = floor(line, last, 1).or(() -> within(line, last));
        bottom.ifPresent(stops::add);
        // One stair may serve several floors.
        for (int point = 1; point < last; point++) {
            double z = line.points().get(point).z();
            double below = stops.isEmpty()
                    ? line.bottom().z()
                    : stops.get(stops.size() - 1).arm().foot().z();
            if (z > below + LOWEST_STOREY
                    && z < line.top().z() - LOWEST_STOREY
                    && !line.isWithinStraightFlight(point)) {
                floor(line, point, 0)
                        .filter(stop -> stop.arm().foot().z() < z + FINISH)
                        .ifPresent(stops::add);
            }
        }
        top.ifPresent(stops::add);
        if (bottom.isEmpty() || top.isEmpty()) {
            stranded.add(Refs.named(flight.element().ref()) + " at "
                    + (bottom.isPresent() ? "its top" : top.isPresent() ? "its foot" : "either end"));
        }
        for (int i = 1; i < stops.size(); i++) {
            ways.add(way(flight, stops.get(i - 1), stops.get(i)));
        }
    }

    /** The room whose floor a person steps onto, going on in the line's direction, against it, or neither. */
    private Optional<Stop> floor(WalkLine line, int point, int direction) {
        Vec at = line.points().get(point);
        Vec off = at.plus(line.ahead(point), STRIDE * direction);
        return rooms.near(Bounds.around(off), APRON).stream()
                .map(room -> Way.Arm.onFloor(room, off))
                .filter(arm -> Math.abs(arm.foot().z() - at.z()) <= RISER
                        && PlanView.distance(arm.foot(), off) <= APRON
                        // A floor that only lies beside the flight is not reached from its end.
                        && direction * arm.foot().minus(at).dot(line.ahead(point)) >= -STRIDE / 2)
                .sorted(Comparator.comparingDouble((Way.Arm arm) -> BoxTree.rounded(PlanView.distance(arm.foot(), off)
                                + Math.abs(arm.foot().z() - at.z())))
                        .thenComparingDouble(arm -> arm.room().size()))
                .filter(arm -> !obstacles.separate(
                        PlanView.at(at, Math.max(at.z(), arm.foot().z())), arm.foot()))
                .findFirst()
                .map(arm -> new Stop(point, arm));
    }

    /** The stairwell that an end is in, high above its floor. */
    private Optional<Stop> within(WalkLine line, int point) {
        Vec at = line.points().get(point);
        return rooms.at(at.plus(Vec.Z, STRIDE)).map(room -> new Stop(point, new Way.Arm(room, List.of(at), true)));
    }

    private static Way way(Flight flight, Stop lower, Stop upper) {
        List<Vec> points = flight.line().points();
        int middle = (lower.point() + upper.point()) / 2;
        List<Vec> down = new ArrayList<>(points.subList(lower.point(), middle));
        Collections.reverse(down);
        boolean stair = flight.element().kind() == ElementKind.STAIR;
        return new Way(
                stair ? Via.STAIR : Via.RAMP,
                Optional.of(flight.element().ref()),
                flight.line().width(),
                stair,
                points.get(middle),
                List.of(after(down, lower.arm()), after(points.subList(middle + 1, upper.point() + 1), upper.arm())));
    }

    private static Way.Arm after(List<Vec> points, Way.Arm arm) {
        return new Way.Arm(
                arm.room(), Stream.concat(points.stream(), arm.line().stream()).toList(), arm.raised());
    }
}
