package org.ifcgraph.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.proximity.Bodies;
import org.ifcgraph.geometry.shared.proximity.Body;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * The bodies of stored products. The caches are keyed by the catalog's entry, which has the time of the import. A replace or an edit
 * changes that time, so neither can leave a stale shape behind.
 */
final class StoredBodies {
    private static final long CACHED_FACES = 300_000;
    private static final long CACHED_BOXES = 500_000;

    private static final Label INSTANCE = Label.label(Names.INSTANCE);

    /** It finds the boxes that reach into a region, with the point indexes if the database has them. */
    private static final String IN_REGION = """
            MATCH (n:IfcProduct)
            WHERE point.withinBBox(n.boxMax, point($low), point({x: 1e12, y: 1e12, z: 1e12}))
              AND point.withinBBox(n.boxMin, point({x: -1e12, y: -1e12, z: -1e12}), point($high))
              AND n.model = $model AND n.loadId = $load
            RETURN n.stepId AS stepId""";

    /** A product of a model, in the coordinates of a reference model. */
    private record Placed(Model model, long stepId, Model reference) {}

    private record Box(long stepId, Bounds bounds) {}

    private static final Cache<Placed, Optional<Body>> BODIES = new Cache<>(
            CACHED_FACES,
            body -> 1 + body.map(each -> each.faces().all().size()).orElse(0));
    private static final Cache<Model, BoundingVolumeHierarchy<Box>> BOXES =
            new Cache<>(CACHED_BOXES, boxes -> 1 + boxes.all().size());
    private static final Cache<List<Model>, Transform> TRANSFORMS = new Cache<>(256);

    private final Transaction transaction;
    private final EngineTransaction graph;

    StoredBodies(Transaction transaction) {
        this.transaction = transaction;
        this.graph = new EngineTransaction(transaction);
    }

    private ModelSource source(Model model) {
        return new StoredSource(graph, model);
    }

    /** The body of a product with its parts. It is empty if the node has none. */
    Optional<Body> of(Node node, Model reference) {
        Model model = ModelLookup.of(transaction, node);
        long stepId = stepIdOf(node);
        return BODIES.get(new Placed(model, stepId, reference), () -> {
            try (Stream<Shape> shapes = IfcShapes.of(source(model))
                    .inCoordinatesOf(source(reference))
                    .withStepIds(withParts(model, stepId))) {
                return Body.of(shapes.toList());
            }
        });
    }

    private static long stepIdOf(Node node) {
        return node.getProperty(Names.STEP_ID, null) instanceof Long stepId ? stepId : -1;
    }

    private long[] withParts(Model model, long stepId) {
        try (Instances instances = Openable.open(source(model))) {
            return instances
                            .withStepId(stepId)
                            .filter(each -> each.isA("IfcProduct"))
                            .isEmpty()
                    ? new long[0]
                    : Bodies.withParts(instances, stepId);
        }
    }

    /** The physical elements of all models whose boxes are near a region, apart from the node itself and its parts. */
    List<Node> candidatesNear(Node node, Model reference, Bounds region, double distance) {
        long[] itself = withParts(reference, stepIdOf(node));
        List<Node> found = new ArrayList<>();
        for (Model model : graph.models()) {
            if (model.omittedEntities().isEmpty()
                    && model.schema().entity("IfcProduct").isPresent()) {
                Transform into = TRANSFORMS.get(
                        List.of(reference, model),
                        () -> new Federation(List.of(source(reference), source(model)))
                                .transform(source(model))
                                .inverse());
                Vec margin = new Vec(distance, distance, distance);
                stepIdsIn(
                                model,
                                Bounds.around(
                                                region.min().minus(margin),
                                                region.max().plus(margin))
                                        .in(into))
                        .filter(stepId ->
                                !model.name().equals(reference.name()) || Arrays.binarySearch(itself, stepId) < 0)
                        .sorted()
                        .forEach(stepId -> addIfPhysical(model, stepId, found));
            }
        }
        return found;
    }

    private LongStream stepIdsIn(Model model, Bounds region) {
        if (!model.enrichedWithShapes()) {
            return BOXES.get(model, () -> boxesOf(model)).near(region, 0).stream()
                    .mapToLong(Box::stepId);
        }
        return graph
                .read(Statement.of(IN_REGION)
                        .with("low", coordinates(region.min()))
                        .with("high", coordinates(region.max()))
                        .with("model", model.name())
                        .with("load", model.loadId()))
                .stream()
                .mapToLong(row -> row.integer("stepId"));
    }

    private static Map<String, Double> coordinates(Vec point) {
        return Map.of("x", point.x(), "y", point.y(), "z", point.z());
    }

    private BoundingVolumeHierarchy<Box> boxesOf(Model model) {
        try (Stream<Shape> shapes = IfcShapes.of(source(model)).all()) {
            return new BoundingVolumeHierarchy<>(
                    shapes.flatMap(shape ->
                                    shape.box().map(box -> new Box(shape.ref().stepId(), Bounds.of(box))).stream())
                            .toList(),
                    Box::bounds);
        }
    }

    private void addIfPhysical(Model model, long stepId, List<Node> found) {
        try (ResourceIterator<Node> nodes =
                transaction.findNodes(INSTANCE, Names.MODEL, model.name(), Names.STEP_ID, stepId)) {
            nodes.stream()
                    .filter(node -> Long.valueOf(model.loadId()).equals(node.getProperty(Names.LOAD_ID, null))
                            && Bodies.isPhysical(entity -> node.hasLabel(Label.label(entity))))
                    .forEach(found::add);
        }
    }
}
