package org.ifcgraph.spatial.internal.finder;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Part;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.Outlines;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.spatial.Relation;
import org.ifcgraph.spatial.Relations;
import org.ifcgraph.spatial.internal.element.ElementShapes;
import org.ifcgraph.spatial.internal.element.Portals;
import org.ifcgraph.spatial.internal.model.Element;
import org.ifcgraph.spatial.internal.model.ElementIndex;
import org.ifcgraph.spatial.internal.model.ElementKind;
import org.ifcgraph.spatial.internal.model.Spaces;
import org.ifcgraph.spatial.internal.relate.BoundingFaces;
import org.ifcgraph.spatial.internal.relate.Containment;
import org.ifcgraph.spatial.internal.relate.Neighbours;
import org.ifcgraph.spatial.internal.relate.SpaceBoundaries;
import org.ifcgraph.spatial.internal.room.Messages;
import org.ifcgraph.spatial.internal.room.Room;
import org.ifcgraph.spatial.internal.room.Rooms;
import org.ifcgraph.spatial.internal.solid.BoxTree;
import org.ifcgraph.spatial.internal.solid.Interval;
import org.ifcgraph.spatial.internal.way.Way;
import org.ifcgraph.spatial.internal.way.Ways;

/** Relates a model's elements to its own rooms, or to those of another model. Only the shapes that ways and wholes need are kept. */
public final class RelationFinder {
    /** An element that is nearer to a room than this is mounted on or in its wall, which says nothing about alignment. */
    private static final double MISALIGNED_DISTANCE = 0.02;

    /** Fewer elements outside their rooms than this count, or than this share of their kind, are ordinary modelling. */
    private static final int MISALIGNED_COUNT = 3;

    private static final double MISALIGNED_SHARE = 0.2;

    private record Found(List<Relation> all, List<String> warnings) implements Relations {}

    private final ElementIndex inventory;
    private final Rooms rooms;
    private final ElementShapes elementShapes;
    private final List<Relation> relations = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Ref> unmade = new ArrayList<>();
    private final Bounds extent = new Bounds();

    private RelationFinder(ElementIndex inventory, Rooms rooms) {
        this.inventory = inventory;
        this.rooms = rooms;
        this.elementShapes = new ElementShapes(inventory);
    }

    /**
     * All that holds within one model.
     *
     * @param shapes hears every product's shape but an opening's
     * @param expectsSpaces whether it is worth a warning that there are none
     */
    public static Relations of(
            ModelSource source, DoubleConsumer progress, Consumer<Shape> shapes, boolean expectsSpaces) {
        try (Instances instances = Openable.open(source)) {
            RelationFinder finder =
                    new RelationFinder(new ElementIndex(instances), Spaces.of(IfcShapes.of(source), instances));
            finder.warnings.addAll(finder.rooms.warnings());
            Optional<Portals> portals =
                    finder.run(source, instances.stepIds(List.of("IfcProduct")), progress, shape -> {
                        finder.spans(shape);
                        shapes.accept(shape);
                    });
            portals.ifPresent(finder::betweenRooms);
            if (portals.isEmpty() && expectsSpaces) {
                finder.warnings.add(noSpaces(source, instances) + " Relate it to another model's with --spaces-from.");
            }
            Messages.warn(
                    finder.warnings,
                    "Storeys with neither a placement nor an elevation, which nothing spans",
                    finder.inventory.storeys().unplaced());
            Messages.warn(
                    finder.warnings,
                    "Elements whose shape cannot be made, for which the command shapes gives the cause",
                    finder.unmade);
            return finder.found();
        }
    }

    /** How the elements of one model stand to the spaces of another. */
    public static Relations across(ModelSource source, ModelSource spaces, DoubleConsumer progress) {
        try (Instances instances = Openable.open(source);
                Instances others = Openable.open(spaces)) {
            Federation federation = new Federation(List.of(source, spaces));
            boolean mapped = federation.reference(spaces).equals(source);
            RelationFinder finder = new RelationFinder(
                    new ElementIndex(instances), Spaces.of(IfcShapes.of(spaces).inCoordinatesOf(source), others));
            federation.warning().ifPresent(finder.warnings::add);
            String name = source.model().name();
            String host = spaces.model().name();
            finder.rooms.warnings().forEach(line -> finder.warnings.add("In '" + host + "': " + line));
            if (finder.run(source, instances.stepIds(List.of("IfcElement")), progress, shape -> {})
                    .isEmpty()) {
                finder.warnings.add(noSpaces(spaces, others));
            } else if (finder.extent.isEmpty()) {
                finder.warnings.add(
                        "Model '" + name + "' has no element with a shape, so none is in a space of '" + host + "'.");
            } else if (!finder.extent.meets(finder.rooms.bounds(), Containment.NEAR)) {
                finder.warnings.add(
                        "The models do not overlap: the elements of '" + name + "' run from "
                                + finder.extent.describe() + ", and the spaces of '" + host + "' from "
                                + finder.rooms.bounds().describe() + ". "
                                + (mapped
                                        ? "Both map conversions were applied; check them."
                                        : "They have no map conversions to the same system, so export both with the same origin."));
            } else if (finder.relations.isEmpty()) {
                finder.warnings.add("No element of '" + name + "' is in or at a space of '" + host
                        + "', though their boxes overlap.");
            }
            finder.warnIfMisaligned(name, host);
            return finder.found();
        }
    }

    /**
     * A few elements lie just outside their rooms in any building, such as sockets in a wall. If a large share of one kind
     * does, the models are probably shifted against each other.
     */
    private void warnIfMisaligned(String name, String host) {
        List<Relation.InSpace> placed = relations.stream()
                .flatMap(relation ->
                        relation instanceof Relation.InSpace in && in.main() ? Stream.of(in) : Stream.empty())
                .toList();
        List<Relation.InSpace> outside = placed.stream()
                .filter(in -> in.distance().orElse(0) > MISALIGNED_DISTANCE)
                .toList();
        Map<String, Long> placedByType =
                placed.stream().collect(Collectors.groupingBy(in -> in.from().ifcType(), Collectors.counting()));
        Map<String, Long> outsideByType =
                outside.stream().collect(Collectors.groupingBy(in -> in.from().ifcType(), Collectors.counting()));
        if (isMany(outside.size(), placed.size())
                || placedByType.entrySet().stream()
                        .anyMatch(type -> isMany(outsideByType.getOrDefault(type.getKey(), 0L), type.getValue()))) {
            double median = outside.stream()
                    .mapToDouble(in -> in.distance().orElseThrow())
                    .sorted()
                    .toArray()[outside.size() / 2];
            Messages.warn(
                    warnings,
                    "The models may be misaligned; check their origins and map conversions. " + outside.size()
                            + " elements of '" + name
                            + "' lie outside the spaces of '" + host + "', typically by " + Messages.metres(median)
                            + ", and were placed only by nearness",
                    outside.stream().map(Relation::from).toList());
        }
    }

    private static boolean isMany(long outside, long placed) {
        return outside >= MISALIGNED_COUNT && outside >= MISALIGNED_SHARE * placed;
    }

    /** Why a model has no rooms. */
    public static String noSpaces(ModelSource source, Instances instances) {
        return "Model '" + source.model().name() + "' has no spaces"
                + (instances.counts("IfcSpace").isEmpty() ? "" : " with a usable body")
                + ", so nothing is in a room and no way leads anywhere.";
    }

    /** Empty if there are no rooms. */
    private Optional<Portals> run(ModelSource source, long[] products, DoubleConsumer progress, Consumer<Shape> heard) {
        List<Shape> wholes = new ArrayList<>();
        try (Stream<Shape> shapes = IfcShapes.of(source).withProgress(progress).withStepIds(products)) {
            shapes.forEach(shape -> {
                Element element = inventory.element(shape.ref().stepId()).orElse(null);
                if (element == null || element.kind() != ElementKind.OPENING) {
                    heard.accept(shape);
                }
                if (element != null && shape.box().isEmpty() && shape.volume().isEmpty()) {
                    unmade.add(element.ref());
                }
                if (element == null || shape.box().isEmpty() || rooms.all().isEmpty()) {
                    return;
                }
                extent.add(Bounds.of(shape.box().orElseThrow()));
                if (elementShapes.isOnTheWay(element)
                        || element.kind() == ElementKind.SLAB
                        || !element.wholes().isEmpty()) {
                    elementShapes.keep(shape);
                }
                if (shape.parts().isEmpty()) {
                    wholes.add(shape);
                } else {
                    relate(element, shape, List.of(shape));
                }
            });
        }
        if (rooms.all().isEmpty()) {
            return Optional.empty();
        }
        for (Shape whole : wholes) {
            Element element = inventory.element(whole.ref().stepId()).orElseThrow();
            relate(
                    element,
                    whole,
                    elementShapes.bodies(
                            element,
                            part -> part.kind() != ElementKind.IMMATERIAL && part.kind() != ElementKind.OPENING));
        }
        Portals portals = Portals.of(elementShapes, rooms);
        portals.all().forEach(this::opens);
        warnings.addAll(portals.warnings());
        return Optional.of(portals);
    }

    private void spans(Shape shape) {
        inventory
                .element(shape.ref().stepId())
                .filter(element -> element.kind() != ElementKind.IMMATERIAL)
                .ifPresent(element -> shape.box()
                        .ifPresent(box -> inventory
                                .storeys()
                                .spannedBy(
                                        element.storey(),
                                        new Interval(box.min().z(), box.max().z()))
                                .forEach(storey -> relations.add(new Relation.SpansStorey(element.ref(), storey)))));
    }

    private void relate(Element element, Shape shape, List<Shape> bodies) {
        ElementKind kind = element.kind();
        Bounds box = Bounds.of(shape.box().orElseThrow());
        if (kind.isSurface() && !rooms.near(box, Containment.NEAR).isEmpty()) {
            List<Part> parts =
                    bodies.stream().flatMap(body -> body.parts().stream()).toList();
            relations.addAll(new SpaceBoundaries(rooms)
                    .of(
                            element,
                            BoundingFaces.of(kind, ElementShapes.faces(bodies), () -> Outlines.footprint(parts)),
                            parts.size() > 1));
        } else if (!kind.bounds()
                && kind != ElementKind.OPENING
                && kind != ElementKind.IMMATERIAL
                && !inventory.isPartOf(element, ElementKind::bounds)) {
            relations.addAll(new Containment(rooms)
                    .of(
                            element.ref(),
                            box,
                            () -> ElementShapes.faces(bodies),
                            kind == ElementKind.EQUIPMENT || kind == ElementKind.LIFT));
        }
    }

    private void opens(Portals.Placed placed) {
        Element element = placed.portal().element();
        Map<Room, Double> shares = new LinkedHashMap<>();
        placed.sides().forEach(side -> shares.merge(side.room(), side.share(), Double::sum));
        shares.forEach((room, share) -> {
            relations.add(new Relation.OpensTo(element.ref(), room.ref()));
            if (element.kind().fills()) {
                relations.add(new Relation.FacesSpace(
                        element.ref(),
                        room.ref(),
                        BoxTree.rounded(share * placed.portal().area())));
            }
        });
    }

    private void betweenRooms(Portals portals) {
        relations.addAll(new Neighbours(rooms).all());
        Ways ways = Ways.of(elementShapes, rooms, portals);
        warnings.addAll(ways.warnings());
        ways.all().stream().filter(Way::joinsRooms).forEach(way -> {
            List<Ref> ends = way.arms().stream()
                    .map(arm -> arm.room().ref())
                    .sorted(Comparator.comparingLong(Ref::stepId))
                    .toList();
            relations.add(new Relation.LeadsTo(
                    ends.get(0),
                    ends.get(1),
                    way.via(),
                    BoxTree.point(way.middle()),
                    BoxTree.rounded(way.width()),
                    way.through()));
        });
    }

    private Relations found() {
        return new Found(
                relations.stream()
                        .sorted(Comparator.comparingLong(
                                relation -> relation.from().stepId()))
                        .toList(),
                List.copyOf(warnings));
    }
}
