package org.ifcgraph.instances.shared.shortcut;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.format.CatalogEntry;

/**
 * The shortcuts of one instance.
 *
 * @param properties by key: a String, Long, Double or Boolean, an array of one such kind, or a {@link Point}
 * @param edges the relationships that start at it
 */
public record Shortcuts(long stepId, Map<String, Object> properties, List<Edge> edges) {
    /** True on every shortcut's relationship. */
    public static final String DERIVED = "derived";

    private static final Set<String> PLAIN_TYPES = Set.of(
            "containedIn",
            "referencedIn",
            "onStorey",
            "partOf",
            "hasType",
            "hasMaterial",
            "classifiedAs",
            "hasDocument",
            "inLibrary",
            "inGroup",
            "hostedBy",
            "boundedBy",
            "connectedTo");

    private static final Set<String> PLAIN_KEYS = Set.of(DERIVED, "inherited", "position", "thickness", "directed");

    /** The relationship types that come from shapes, each with the keys of its properties. */
    private static final Map<String, Set<String>> SHAPE_TYPES = Map.of(
            "inSpace",
            Set.of(DERIVED, "main", "distance"),
            "facesSpace",
            Set.of(DERIVED, "area"),
            "opensTo",
            Set.of(DERIVED),
            "adjacentTo",
            Set.of(DERIVED, "area", "vertical"),
            "leadsTo",
            Set.of(DERIVED, "via", "at", "width", "through"),
            "spansStorey",
            Set.of(DERIVED));

    public static final Set<String> FROM_SHAPES = SHAPE_TYPES.keySet();

    /** The relationship between two joined distribution elements. */
    public static final String JOINED_TO = "joinedTo";

    private static final Set<String> JOIN_KEYS = Set.of(DERIVED, "by");

    public static final Set<String> TYPES = Stream.of(PLAIN_TYPES, FROM_SHAPES, Set.of(JOINED_TO))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    private static final Pattern FIGURE = Pattern.compile("\\w\\.(boxMin|boxMax|volume|surfaceArea|footprintArea)\\b");

    /** Whether a statement's text names a shortcut that comes from shapes. */
    public static boolean namesShapes(String cypher) {
        return FROM_SHAPES.stream().anyMatch(cypher::contains)
                || FIGURE.matcher(cypher).find();
    }

    /** All the properties that a shortcut's relationship of one of the {@link #TYPES} can have. */
    public static Set<String> keysOf(String type) {
        return type.equals(JOINED_TO) ? JOIN_KEYS : SHAPE_TYPES.getOrDefault(type, PLAIN_KEYS);
    }

    /** Combines these with further shortcuts of the same instance. */
    public Shortcuts and(Shortcuts more) {
        Map<String, Object> all = new LinkedHashMap<>(properties);
        all.putAll(more.properties);
        return new Shortcuts(
                stepId, all, Stream.concat(edges.stream(), more.edges.stream()).toList());
    }

    /** A shortcut relationship. Its properties do not include {@link #DERIVED}, which is added when it is written. */
    public record Edge(String type, long toStepId, Map<String, Object> properties) {}

    /** To be stored as a 3D Cartesian point. */
    public record Point(double x, double y, double z) {}

    /** A warning for each model that lacks the shortcuts which a statement appears to use. */
    public static List<String> missingFor(String cypher, List<Model> models) {
        if (cypher.contains(JOINED_TO)) {
            return models.stream()
                    .filter(model -> !(model.enriched()
                            && model instanceof CatalogEntry entry
                            && entry.choice().networks()))
                    .map(model -> "Model '" + model.name()
                            + "' has no joinedTo shortcuts. Run 'ifcgraph enrich --networks' first.")
                    .toList();
        }
        boolean shapes = namesShapes(cypher);
        if (!shapes && TYPES.stream().noneMatch(cypher::contains) && !cypher.contains(".`")) {
            return List.of();
        }
        return models.stream()
                .filter(model -> shapes ? !model.enrichedWithShapes() : !model.enriched())
                .map(model -> "Model '" + model.name() + "' has no shortcuts"
                        + (shapes
                                ? " from shapes. Run 'ifcgraph enrich --shapes' first."
                                : ". Run 'ifcgraph enrich' first."))
                .toList();
    }
}
