package org.ifcgraph.network.internal.join;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.network.Join;
import org.ifcgraph.objects.shared.rule.Refs;

/** Finds the joins in some models. In order, it takes those that the files state, free ports that coincide, and ends of shapes that meet. */
public final class JoinFinder {
    /** Ports and ends this close are in the same place. Real models leave gaps of several millimetres at their joints. */
    static final double SAME_PLACE = 0.01;

    /** The components, by model and STEP id, and their joins. */
    public record Found(List<Component> components, List<Link> links, boolean acrossModels, List<String> warnings) {}

    private JoinFinder() {}

    public static Found find(List<ModelSource> models, boolean acrossModels) {
        Federation federation = new Federation(acrossModels ? models : List.of());
        List<String> warnings = new ArrayList<>(federation.warning().stream().toList());
        ComponentReader reader = new ComponentReader();
        for (ModelSource model : models) {
            Map<Long, Component> own = reader.read(model, federation.transform(model));
            if (!own.isEmpty()) {
                addShapes(model, federation, own, warnings);
            }
        }
        Links links = new Links(acrossModels);
        reader.links().forEach(links::add);
        List<Port> used = joinPorts(reader.ports(), links);
        ShapeJoins.add(reader.components(), used, links);
        if (reader.components().isEmpty()) {
            warnings.add("There is no network, because " + (models.size() == 1 ? "the model has" : "the models have")
                    + " no IfcDistributionElement.");
        }
        return new Found(List.copyOf(reader.components()), links.sorted(), acrossModels, List.copyOf(warnings));
    }

    private static void addShapes(
            ModelSource model, Federation federation, Map<Long, Component> components, List<String> warnings) {
        String name = model.model().name();
        if (!model.model().omittedEntities().isEmpty()) {
            warnings.add("Model '" + name + "' was imported without geometry, so no join is found from its shapes.");
            return;
        }
        List<String> failed = new ArrayList<>();
        long[] stepIds = components.keySet().stream().mapToLong(Long::longValue).toArray();
        try (Stream<Shape> shapes =
                IfcShapes.of(model).inCoordinatesOf(federation.reference(model)).withStepIds(stepIds)) {
            shapes.forEach(shape -> {
                if (!shape.parts().isEmpty()) {
                    requireNonNull(components.get(shape.ref().stepId())).setShape(shape);
                } else if (shape.problem().isPresent()) {
                    failed.add(Refs.named(shape.ref()));
                }
            });
        }
        if (!failed.isEmpty()) {
            warnings.add(
                    "Elements of '" + name + "' whose shape cannot be made, so that only their ports can join them: "
                            + Refs.listed(failed) + ".");
        }
    }

    /**
     * Joins each free port to at most one other. An outlet with an inlet goes before two of a kind. Two segments go last, because a device
     * without length, such as a sensor, may sit between them. Otherwise the nearest pair goes first.
     *
     * @return the ports that are now in use
     */
    private static List<Port> joinPorts(List<Port> ports, Links links) {
        record Pair(Port one, Port other) {}
        List<Port> free = ports.stream().filter(Port::isFree).toList();
        BoundingVolumeHierarchy<Port> index = new BoundingVolumeHierarchy<>(free, port -> Bounds.around(port.at()));
        List<Pair> pairs = new ArrayList<>();
        for (Port one : free) {
            for (Port other : index.near(Bounds.around(one.at()), SAME_PLACE)) {
                if (one.owner().number() < other.owner().number()
                        && links.mayJoin(one.owner(), other.owner())
                        && one.at().distance(other.at()) <= SAME_PLACE
                        && !Collections.disjoint(one.media(), other.media())) {
                    pairs.add(new Pair(one, other));
                }
            }
        }
        pairs.sort(Comparator.comparing(
                        (Pair pair) -> pair.one().flow() * pair.other().flow() > 0)
                .thenComparing(pair ->
                        pair.one().owner().isSegment() && pair.other().owner().isSegment())
                .thenComparingDouble(
                        pair -> pair.one().at().distance(pair.other().at())));
        Set<Port> joined = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Pair pair : pairs) {
            if (!joined.contains(pair.one())
                    && !joined.contains(pair.other())
                    && !links.has(pair.one().owner(), pair.other().owner())) {
                Collections.addAll(joined, pair.one(), pair.other());
                links.add(Link.of(
                        pair.one().owner(),
                        pair.other().owner(),
                        Join.By.PORTS,
                        Integer.signum(pair.one().flow() - pair.other().flow())));
            }
        }
        return ports.stream()
                .filter(port -> !port.isFree() || joined.contains(port))
                .toList();
    }
}
