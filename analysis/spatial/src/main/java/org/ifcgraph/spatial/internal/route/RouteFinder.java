package org.ifcgraph.spatial.internal.route;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ElementLookup;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.element.Floors;
import org.ifcgraph.spatial.internal.element.Obstacles;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.finder.RelationFinder;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.model.Spaces;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.way.Way;
import org.ifcgraph.spatial.internal.way.Ways;

/** A model's rooms and ways, as they were when it was read. */
public final class RouteFinder {
    /** A wall or the like counts as being in a room that is no further from its middle. */
    private static final double AT_HAND = 1;

    /** The spots at which a route to something may end, or why it has none. */
    private record Place(Ref ref, List<Waypoint> waypoints, Optional<Room> asRoom, String whyNone) {
        /** The walk from this place back to the start of a search. */
        Optional<List<Waypoint>> walk(ShortestPaths paths, RouteConstraints constraints) {
            return asRoom.filter(any -> constraints.fromFurthest())
                    .flatMap(paths::fromFurthestPoint)
                    .or(() -> paths.from(waypoints));
        }
    }

    private final ModelSource source;
    private final Rooms rooms;
    private final Ways ways;
    private final Exits exits;
    private final Map<Room, WalkableArea> areas = new HashMap<>();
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
                            && (elementShapes.isOnTheWay(element)
                                    || element.kind() == ElementKind.SLAB
                                    || elementShapes.inventory().isPartOf(element, kind -> kind == ElementKind.SLAB)))
                    .mapToLong(Element::id)
                    .toArray();
            try (Stream<Shape> shapes = IfcShapes.of(source).withStepIds(wanted)) {
                shapes.forEach(elementShapes::keep);
            }
            Portals portals = Portals.of(elementShapes, rooms);
            this.ways = Ways.of(elementShapes, rooms, portals);
            Floors floors = new Floors(elementShapes, rooms);
            this.exits = Exits.of(
                    instances,
                    ways,
                    portals,
                    rooms,
                    new Balconies(floors, new Obstacles(elementShapes), rooms, () -> terrain(source, instances)));
            Map<Room, List<Vec>> entrances = ways.all().stream()
                    .flatMap(way -> way.arms().stream())
                    .collect(Collectors.groupingBy(
                            Way.Arm::room, Collectors.mapping(Way.Arm::foot, Collectors.toList())));
            for (Room room : rooms.all()) {
                // A lift carries a person over the hole in its shaft.
                areas.put(
                        room,
                        new WalkableArea(
                                room,
                                ways.shafts().contains(room) ? room.outline() : floors.walkable(room),
                                entrances.getOrDefault(room, List.of())));
            }
            warnings.addAll(rooms.warnings());
            if (noSpaces.isEmpty()) {
                warnings.addAll(portals.warnings());
                warnings.addAll(ways.warnings());
            }
            instances.requireUnchanged();
        }
    }

    private static List<Shape> terrain(ModelSource source, Instances instances) {
        long[] stepIds = StreamSupport.stream(
                        instances.of(List.of("IfcSite", "IfcGeographicElement")).spliterator(), false)
                .filter(each -> each.isA("IfcSite") || Types.predefined(each).equals(Optional.of("TERRAIN")))
                .mapToLong(Instance::stepId)
                .toArray();
        try (Stream<Shape> shapes = IfcShapes.of(source).withStepIds(stepIds)) {
            return shapes.toList();
        }
    }

    private WalkableArea area(Room room) {
        return Objects.requireNonNull(areas.get(room));
    }

    private ShortestPaths search(RouteConstraints constraints, List<Waypoint> starts, List<Waypoint> ends) {
        return new ShortestPaths(ways, this::area, constraints, starts, ends);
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
        return start.walk(search(constraints, end.waypoints(), start.waypoints()), constraints)
                .map(WalkedRoute::along)
                .orElseGet(() -> {
                    ShortestPaths free = search(RouteConstraints.NONE, end.waypoints(), start.waypoints());
                    return WalkedRoute.none(
                            "No route leads from " + Refs.named(start.ref()) + " to " + Refs.named(end.ref())
                                    + free.from(start.waypoints())
                                            .map(waypoints -> objections(waypoints, constraints))
                                            .orElseGet(() -> ". " + reach(start) + " " + reach(end)));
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
        ShortestPaths network = search(constraints, doors, ends);
        ShortestPaths free = !constraints.stepFree() && constraints.minWidth() == 0
                ? network
                : search(RouteConstraints.NONE, doors, ends);
        List<Escape> escapes = new ArrayList<>();
        for (Place place : places) {
            escapes.add(place.walk(network, constraints)
                    .map(waypoints -> escape(place, waypoints))
                    .orElseGet(() -> new Escape(
                            place.ref(),
                            Optional.empty(),
                            WalkedRoute.none(whyNoExit(place, free, constraints, inFull)))));
        }
        return escapes;
    }

    private static Escape escape(Place place, List<Waypoint> out) {
        return new Escape(
                place.ref(), ((Waypoint.Middle) out.get(out.size() - 1)).way().through(), WalkedRoute.along(out));
    }

    private String whyNoExit(Place place, ShortestPaths free, RouteConstraints constraints, boolean inFull) {
        if (place.waypoints().isEmpty()) {
            return place.whyNone();
        }
        if (exits.ways().isEmpty()) {
            return exits.whyNone();
        }
        String start = "No route leads from " + Refs.named(place.ref()) + " to an exit";
        return start
                + free.from(place.waypoints())
                        .map(waypoints -> objections(waypoints, constraints))
                        .orElseGet(() -> inFull ? ". " + reach(place) : ".");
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

    private String reach(Place place) {
        List<Room> others = search(RouteConstraints.NONE, place.waypoints(), List.of()).rooms().stream()
                .filter(room -> !room.ref().equals(place.ref()))
                .toList();
        return Refs.named(place.ref()) + " reaches " + (others.isEmpty() ? "no other space" : Refs.listed(others))
                + ".";
    }

    private Place space(Ref space, Optional<Room> room) {
        return new Place(
                space,
                room.stream()
                        .<Waypoint>map(
                                found -> new Waypoint.Inside(found, area(found).nearestServed(found.middle()), false))
                        .toList(),
                room,
                "The space " + Refs.named(space)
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
            return new Place(ref, middles, Optional.empty(), Refs.named(ref) + " has no shape, so it has no place.");
        }
        Vec centre = BoxTree.of(box.get().centre());
        Optional<Room> room = rooms.at(centre)
                .or(() -> rooms.near(Bounds.around(centre), AT_HAND).stream()
                        .filter(near -> near.volume().distance(centre) <= AT_HAND)
                        .min(Comparator.comparingDouble(near -> near.volume().distance(centre))));
        return new Place(
                ref,
                room.stream()
                        .<Waypoint>map(
                                found -> new Waypoint.Inside(found, area(found).nearest(centre), false))
                        .toList(),
                Optional.empty(),
                Refs.named(ref) + " is in no space, and within a metre of none.");
    }
}
