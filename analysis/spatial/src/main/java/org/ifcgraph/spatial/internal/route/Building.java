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
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.Escape;
import org.ifcgraph.spatial.Route;
import org.ifcgraph.spatial.internal.fabric.Fabric;
import org.ifcgraph.spatial.internal.fabric.Portals;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.Inventory;
import org.ifcgraph.spatial.internal.model.Kind;
import org.ifcgraph.spatial.internal.model.Spaces;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.room.Wording;
import org.ifcgraph.spatial.internal.solid.Boxes;
import org.ifcgraph.spatial.internal.survey.Survey;
import org.ifcgraph.spatial.internal.way.Ways;

/** A model's rooms and ways, as they were when it was read. */
public final class Building {
    /** A wall or the like counts as being in a room that is no further from its middle. */
    private static final double AT_HAND = 1;

    /** The spots at which a route to something may end, or why it has none. */
    private record Place(Ref ref, List<Spot> spots, String whyNone) {}

    private final ModelSource source;
    private final Rooms rooms;
    private final Ways ways;
    private final Exits exits;
    private final List<Ref> spaces = new ArrayList<>();
    private final Optional<String> noSpaces;
    private final List<String> warnings = new ArrayList<>();

    public Building(ModelSource source) {
        this.source = source;
        try (Instances instances = Openable.open(source)) {
            instances.of("IfcSpace").forEach(space -> spaces.add(Refs.of(space)));
            this.rooms = Spaces.of(IfcShapes.of(source), instances);
            this.noSpaces = Optional.of(Survey.noSpaces(source, instances))
                    .filter(any -> rooms.all().isEmpty());
            Fabric fabric = new Fabric(new Inventory(instances));
            long[] wanted = fabric.inventory().elements().stream()
                    .filter(element ->
                            noSpaces.isEmpty() && (fabric.isOnTheWay(element) || element.kind() == Kind.SLAB))
                    .mapToLong(Element::id)
                    .toArray();
            try (Stream<Shape> shapes = IfcShapes.of(source).withStepIds(wanted)) {
                shapes.forEach(fabric::keep);
            }
            Portals portals = Portals.of(fabric, rooms);
            this.ways = Ways.of(fabric, rooms, portals);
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

    public Route between(String from, String to, Needs needs) {
        if (noSpaces.isPresent()) {
            return Walk.none(noSpaces.get());
        }
        Place start = place(from);
        Place end = place(to);
        if (start.spots().isEmpty() || end.spots().isEmpty()) {
            return Walk.none((start.spots().isEmpty() ? start : end).whyNone());
        }
        Function<Needs, Network> network = wanted -> new Network(ways, wanted, start.spots(), end.spots());
        return network.apply(needs).to(end.spots()).map(Walk::along).orElseGet(() -> {
            Network free = network.apply(Needs.NONE);
            return Walk.none("No route leads from " + Wording.named(start.ref()) + " to " + Wording.named(end.ref())
                    + free.to(end.spots())
                            .map(spots -> objections(spots, needs))
                            .orElseGet(() -> ". " + reach(start, free) + " "
                                    + reach(end, new Network(ways, Needs.NONE, end.spots(), List.of()))));
        });
    }

    public Route toExit(String from, Needs needs) {
        return noSpaces.map(Walk::none)
                .orElseGet(
                        () -> escapes(List.of(place(from)), needs, true).get(0).route());
    }

    public List<Escape> escapes(Needs needs) {
        Map<Long, Room> byStepId =
                rooms.all().stream().collect(Collectors.toMap(room -> room.ref().stepId(), room -> room));
        return escapes(
                spaces.stream()
                        .map(space -> space(space, Optional.ofNullable(byStepId.get(space.stepId()))))
                        .toList(),
                needs,
                false);
    }

    /** One search from all exits serves every place. */
    private List<Escape> escapes(List<Place> places, Needs needs, boolean inFull) {
        List<Spot> ends =
                places.stream().flatMap(place -> place.spots().stream()).toList();
        List<Spot> doors = exits.ways().stream().<Spot>map(Spot.Middle::new).toList();
        Network network = new Network(ways, needs, doors, ends);
        Network free = needs.equals(Needs.NONE) ? network : new Network(ways, Needs.NONE, doors, ends);
        List<Escape> escapes = new ArrayList<>();
        for (Place place : places) {
            escapes.add(network.to(place.spots())
                    .map(spots -> escape(place, spots))
                    .orElseGet(() -> new Escape(
                            place.ref(), Optional.empty(), Walk.none(whyNoExit(place, free, needs, inFull)))));
        }
        return escapes;
    }

    private static Escape escape(Place place, List<Spot> fromTheExit) {
        List<Spot> out = new ArrayList<>(fromTheExit);
        Collections.reverse(out);
        return new Escape(place.ref(), ((Spot.Middle) fromTheExit.get(0)).way().through(), Walk.along(out));
    }

    private String whyNoExit(Place place, Network free, Needs needs, boolean inFull) {
        if (place.spots().isEmpty()) {
            return place.whyNone();
        }
        if (exits.ways().isEmpty()) {
            return exits.whyNone();
        }
        String start = "No route leads from " + Wording.named(place.ref()) + " to an exit";
        return start
                + free.to(place.spots())
                        .map(spots -> objections(spots, needs))
                        .orElseGet(() -> inFull
                                ? ". " + reach(place, new Network(ways, Needs.NONE, place.spots(), List.of()))
                                : ".");
    }

    private static String objections(List<Spot> shortest, Needs needs) {
        return " as asked. On the shortest one, "
                + shortest.stream()
                        .flatMap(spot -> spot instanceof Spot.Middle middle
                                ? needs.objection(middle.way()).stream()
                                : Stream.empty())
                        .distinct()
                        .collect(Collectors.joining(", and "))
                + ".";
    }

    private static String reach(Place place, Network from) {
        List<Room> others = from.rooms().stream()
                .filter(room -> !room.ref().equals(place.ref()))
                .toList();
        return Wording.named(place.ref()) + " reaches " + (others.isEmpty() ? "no other space" : Wording.listed(others))
                + ".";
    }

    private static Place space(Ref space, Optional<Room> room) {
        return new Place(
                space,
                room.stream()
                        .<Spot>map(found -> new Spot.Inside(found, found.middle(), false))
                        .toList(),
                "The space " + Wording.named(space)
                        + " is on no route, since it has no usable body or only holds other spaces.");
    }

    private Place place(String text) {
        Ref ref;
        try (Instances instances = Openable.open(source)) {
            ref = Places.find(instances, text);
        }
        if (spaces.contains(ref)) {
            return space(
                    ref,
                    rooms.all().stream().filter(room -> room.ref().equals(ref)).findFirst());
        }
        List<Spot> middles = ways.all().stream()
                .filter(way -> way.through().equals(Optional.of(ref)))
                .<Spot>map(Spot.Middle::new)
                .toList();
        Optional<Box> box = middles.isEmpty()
                ? IfcShapes.of(source).withStepId(ref.stepId()).flatMap(Shape::box)
                : Optional.empty();
        if (box.isEmpty()) {
            return new Place(ref, middles, Wording.named(ref) + " has no shape, so it has no place.");
        }
        Vec centre = Boxes.of(box.get().centre());
        Optional<Room> room = rooms.at(centre)
                .or(() -> rooms.near(Boxes.around(centre), AT_HAND).stream()
                        .filter(near -> near.volume().distance(centre) <= AT_HAND)
                        .min(Comparator.comparingDouble(near -> near.volume().distance(centre))));
        return new Place(
                ref,
                room.stream()
                        .<Spot>map(found -> new Spot.Inside(found, found.floorNear(centre), false))
                        .toList(),
                Wording.named(ref) + " is in no space, and within a metre of none.");
    }
}
