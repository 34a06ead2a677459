package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ElementLookup;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.finder.RelationFinder;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.model.Spaces;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.way.Ways;

/** A model's rooms and ways, as they were when it was read. */
public final class RouteFinder {
    /** A wall or the like counts as being in a room that is no further from its middle. */
    private static final double AT_HAND = 1;

    /** The spots at which a route to something may end, or why it has none. */
    private record Place(Ref ref, List<Waypoint> waypoints, String whyNone) {}

    private final ModelSource source;
    private final Rooms rooms;
    private final Ways ways;
    private final Exits exits;
    private final List<Ref> spaces = new ArrayList<>();
    private final Optional<String> noSpaces;
    private final List<String> warnings = new ArrayList<>();

    public RouteFinder(ModelSource source) {
        this.source = source;
        try (Instances instances = Openable.open(source)) {
            instances.of("IfcSpace").forEach(space -> spaces.add(Refs.of(space)));
            this.rooms = Spaces.of(IfcShapes.of(source), instances);
            this.noSpaces = Optional.of(RelationFinder.noSpaces(source, instances))
                    .filter(any -> rooms.all().isEmpty());
            ElementShapes elementShapes = new ElementShapes(new ElementIndex(instances));
            long[] wanted = elementShapes.inventory().elements().stream()
                    .filter(element -> noSpaces.isEmpty()
                            && (elementShapes.isOnTheWay(element) || element.kind() == ElementKind.SLAB))
                    .mapToLong(Element::id)
                    .toArray();
            try (Stream<Shape> shapes = IfcShapes.of(source).withStepIds(wanted)) {
                shapes.forEach(elementShapes::keep);
            }
            Portals portals = Portals.of(elementShapes, rooms);
            this.ways = Ways.of(elementShapes, rooms, portals);
            this.exits = Exits.of(instances, ways, portals, rooms);
            warnings.addAll(rooms.warnings());
            if (noSpaces.isEmpty()) {
                warnings.addAll(portals.warnings());
                warnings.addAll(ways.warnings());
            }
            instances.requireUnchanged();
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public Optional<String> exitCaveat() {
        return exits.caveat();
    }

    public Optional<String> whyNoRooms() {
        return noSpaces;
    }

    public Route between(String from, String to, RouteConstraints constraints) {
        if (noSpaces.isPresent()) {
            return WalkedRoute.none(noSpaces.get());
        }
        Place start = place(from);
        Place end = place(to);
        if (start.waypoints().isEmpty() || end.waypoints().isEmpty()) {
            return WalkedRoute.none((start.waypoints().isEmpty() ? start : end).whyNone());
        }
        Function<RouteConstraints, ShortestPaths> network =
                wanted -> new ShortestPaths(ways, wanted, start.waypoints(), end.waypoints());
        return network.apply(constraints)
                .to(end.waypoints())
                .map(WalkedRoute::along)
                .orElseGet(() -> {
                    ShortestPaths free = network.apply(RouteConstraints.NONE);
                    return WalkedRoute.none("No route leads from " + Messages.named(start.ref()) + " to "
                            + Messages.named(end.ref())
                            + free.to(end.waypoints())
                                    .map(waypoints -> objections(waypoints, constraints))
                                    .orElseGet(() -> ". " + reach(start, free) + " "
                                            + reach(
                                                    end,
                                                    new ShortestPaths(
                                                            ways, RouteConstraints.NONE, end.waypoints(), List.of()))));
                });
    }

    public Route toExit(String from, RouteConstraints constraints) {
        return noSpaces.map(WalkedRoute::none)
                .orElseGet(() ->
                        escapes(List.of(place(from)), constraints, true).get(0).route());
    }

    public List<Escape> escapes(RouteConstraints constraints) {
        Map<Long, Room> byStepId =
                rooms.all().stream().collect(Collectors.toMap(room -> room.ref().stepId(), room -> room));
        return escapes(
                spaces.stream()
                        .map(space -> space(space, Optional.ofNullable(byStepId.get(space.stepId()))))
                        .toList(),
                constraints,
                false);
    }

    /** One search from all exits serves every place. */
    private List<Escape> escapes(List<Place> places, RouteConstraints constraints, boolean inFull) {
        List<Waypoint> ends =
                places.stream().flatMap(place -> place.waypoints().stream()).toList();
        List<Waypoint> doors =
                exits.ways().stream().<Waypoint>map(Waypoint.Middle::new).toList();
        ShortestPaths network = new ShortestPaths(ways, constraints, doors, ends);
        ShortestPaths free = constraints.equals(RouteConstraints.NONE)
                ? network
                : new ShortestPaths(ways, RouteConstraints.NONE, doors, ends);
        List<Escape> escapes = new ArrayList<>();
        for (Place place : places) {
            escapes.add(network.to(place.waypoints())
                    .map(waypoints -> escape(place, waypoints))
                    .orElseGet(() -> new Escape(
                            place.ref(),
                            Optional.empty(),
                            WalkedRoute.none(whyNoExit(place, free, constraints, inFull)))));
        }
        return escapes;
    }

    private static Escape escape(Place place, List<Waypoint> fromTheExit) {
        List<Waypoint> out = new ArrayList<>(fromTheExit);
        Collections.reverse(out);
        return new Escape(
                place.ref(), ((Waypoint.Middle) fromTheExit.get(0)).way().through(), WalkedRoute.along(out));
    }

    private String whyNoExit(Place place, ShortestPaths free, RouteConstraints constraints, boolean inFull) {
        if (place.waypoints().isEmpty()) {
            return place.whyNone();
        }
        if (exits.ways().isEmpty()) {
            return exits.whyNone();
        }
        String start = "No route leads from " + Messages.named(place.ref()) + " to an exit";
        return start
                + free.to(place.waypoints())
                        .map(waypoints -> objections(waypoints, constraints))
                        .orElseGet(() -> inFull
                                ? ". "
                                        + reach(
                                                place,
                                                new ShortestPaths(
                                                        ways, RouteConstraints.NONE, place.waypoints(), List.of()))
                                : ".");
    }

    private static String objections(List<Waypoint> shortest, RouteConstraints constraints) {
        return " as asked. On the shortest one, "
                + shortest.stream()
                        .flatMap(waypoint -> waypoint instanceof Waypoint.Middle middle
                                ? constraints.objection(middle.way()).stream()
                                : Stream.empty())
                        .distinct()
                        .collect(Collectors.joining(", and "))
                + ".";
    }

    private static String reach(Place place, ShortestPaths from) {
        List<Room> others = from.rooms().stream()
                .filter(room -> !room.ref().equals(place.ref()))
                .toList();
        return Messages.named(place.ref()) + " reaches "
                + (others.isEmpty() ? "no other space" : Messages.listed(others)) + ".";
    }

    private static Place space(Ref space, Optional<Room> room) {
        return new Place(
                space,
                room.stream()
                        .<Waypoint>map(found -> new Waypoint.Inside(found, found.middle(), false))
                        .toList(),
                "The space " + Messages.named(space)
                        + " is on no route, since it has no usable body or only holds other spaces.");
    }

    private Place place(String text) {
        Ref ref;
        try (Instances instances = Openable.open(source)) {
            ref = ElementLookup.find(instances, text);
        }
        if (spaces.contains(ref)) {
            return space(
                    ref,
                    rooms.all().stream().filter(room -> room.ref().equals(ref)).findFirst());
        }
        List<Waypoint> middles = ways.all().stream()
                .filter(way -> way.through().equals(Optional.of(ref)))
                .<Waypoint>map(Waypoint.Middle::new)
                .toList();
        Optional<Box> box = middles.isEmpty()
                ? IfcShapes.of(source).withStepId(ref.stepId()).flatMap(Shape::box)
                : Optional.empty();
        if (box.isEmpty()) {
            return new Place(ref, middles, Messages.named(ref) + " has no shape, so it has no place.");
        }
        Vec centre = BoxTree.of(box.get().centre());
        Optional<Room> room = rooms.at(centre)
                .or(() -> rooms.near(BoxTree.around(centre), AT_HAND).stream()
                        .filter(near -> near.volume().distance(centre) <= AT_HAND)
                        .min(Comparator.comparingDouble(near -> near.volume().distance(centre))));
        return new Place(
                ref,
                room.stream()
                        .<Waypoint>map(found -> new Waypoint.Inside(found, found.floorNear(centre), false))
                        .toList(),
                Messages.named(ref) + " is in no space, and within a metre of none.");
    }
}
