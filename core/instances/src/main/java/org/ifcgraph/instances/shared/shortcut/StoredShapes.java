package org.ifcgraph.instances.shared.shortcut;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;

/**
 * Reads a model's stored shortcuts from shapes, for commands and tools that describe it. The results are empty for a
 * model without them.
 */
public final class StoredShapes {
    /**
     * One shortcut that instances of an entity have.
     *
     * @param key the property's key or the relationship's type
     * @param column what a schedule calls it, if it has it
     * @param cypher how a statement reaches it from the instance
     */
    public record Use(String key, Optional<String> column, String cypher, long count, Optional<String> unit) {}

    /** One relationship of an instance, with its properties by key, and the node at its other end. */
    public record Link(
            String type,
            boolean outgoing,
            String model,
            long stepId,
            String ifcType,
            Optional<String> name,
            Map<String, Object> properties) {}

    private record Figure(String key, String unit, boolean column) {}

    private static final List<Figure> FIGURES = List.of(
            new Figure("boxMin", "m", false),
            new Figure("boxMax", "m", false),
            new Figure("volume", "m3", true),
            new Figure("surfaceArea", "m2", true),
            new Figure("footprintArea", "m2", true));
    private static final Set<String> TO_A_SPACE = Set.of("inSpace", "facesSpace", "opensTo");

    private StoredShapes() {}

    /** How many relationships of each type start in the model. */
    public static Map<String, Long> counts(Graph graph, Model model) {
        Map<String, Long> counts = new TreeMap<>();
        read(
                        graph,
                        model,
                        of(
                                model,
                                "IfcProduct",
                                "MATCH (n)-[r {derived: true}]->() WHERE type(r) IN $types RETURN type(r) AS type, count(r) AS count"))
                .forEach(row -> counts.put(row.string("type"), row.integer("count")));
        return counts;
    }

    /** The shortcuts from shapes that occur on instances of an entity or its subtypes. */
    public static List<Use> uses(Graph graph, Model model, String type) {
        List<Use> uses = new ArrayList<>();
        if (!model.enrichedWithShapes()) {
            return uses;
        }
        List<String> entities = model.schema()
                .entity(type)
                .map(entity -> List.of(entity.name()))
                .orElse(List.of());
        for (String entity : entities) {
            for (Figure figure : FIGURES) {
                long count = graph.read(of(model, entity, "AND n[$key] IS NOT NULL RETURN count(n) AS count")
                                .with("key", figure.key()))
                        .get(0)
                        .integer("count");
                if (count > 0) {
                    uses.add(new Use(
                            figure.key(),
                            Optional.of("@" + figure.key()).filter(any -> figure.column()),
                            figure.key(),
                            count,
                            Optional.of(figure.unit())));
                }
            }
            for (Row row : graph.read(
                    of(
                            model,
                            entity,
                            "MATCH (n)-[r {derived: true}]-() WHERE type(r) IN $types RETURN type(r) AS type, startNode(r) = n OR type(r) IN ['adjacentTo', 'leadsTo'] AS outgoing, count(DISTINCT n) AS count ORDER BY type"))) {
                String kind = row.string("type");
                boolean outgoing = Boolean.TRUE.equals(row.get("outgoing"));
                String cypher = !outgoing
                        ? "<-[:%s]-()"
                        : TO_A_SPACE.contains(kind)
                                ? "-[:%s]->(:IfcSpace)"
                                : kind.equals("spansStorey") ? "-[:%s]->(:IfcBuildingStorey)" : "-[:%s]-(:IfcSpace)";
                uses.add(new Use(
                        kind,
                        Optional.of("@space").filter(any -> outgoing && TO_A_SPACE.contains(kind)),
                        cypher.replace("%s", kind),
                        row.integer("count"),
                        Optional.empty()));
            }
        }
        return uses;
    }

    /** The box, volume and areas of one instance, by key. */
    public static Map<String, Object> figures(Graph graph, Model model, long stepId) {
        Map<String, Object> figures = new LinkedHashMap<>();
        for (Row row : read(
                graph,
                model,
                one(model, stepId, "UNWIND $keys AS key RETURN key, n[key] AS value")
                        .with("keys", FIGURES.stream().map(Figure::key).toList()))) {
            Optional.ofNullable(row.get("value")).ifPresent(value -> figures.put(row.string("key"), value));
        }
        return figures;
    }

    /** The shortcut relationships of one instance. Those of a storey are left out, because there may be thousands. */
    public static List<Link> links(Graph graph, Model model, long stepId) {
        List<Link> links = new ArrayList<>();
        for (Row row : read(graph, model, one(model, stepId, """
 MATCH (n)-[r {derived: true}]-(o) WHERE type(r) IN $types AND NOT n:IfcBuildingStorey
   AND EXISTS { (:IfcModel {name: o.model, loadId: o.loadId, state: 'complete'}) }
 RETURN type(r) AS type, startNode(r) = n AS outgoing, o.model AS model, o.stepId AS stepId, o.ifcType AS ifcType,
        toStringOrNull(o.Name) AS name, properties(r) AS properties ORDER BY type, model, stepId"""))) {
            Map<String, Object> properties = new TreeMap<>();
            if (row.get("properties") instanceof Map<?, ?> all) {
                all.forEach((key, value) -> properties.put(String.valueOf(key), value));
            }
            properties.remove(Shortcuts.DERIVED);
            links.add(new Link(
                    row.string("type"),
                    Boolean.TRUE.equals(row.get("outgoing")),
                    row.string("model"),
                    row.integer("stepId"),
                    row.string("ifcType"),
                    Optional.ofNullable(row.get("name")).map(String::valueOf),
                    properties));
        }
        return links;
    }

    private static List<Row> read(Graph graph, Model model, Statement statement) {
        return model.enrichedWithShapes() ? graph.read(statement) : List.of();
    }

    private static Statement of(Model model, String entity, String rest) {
        return bound(
                model, "MATCH (n:" + Names.quote(entity) + ") WHERE n.model = $model AND n.loadId = $load " + rest);
    }

    private static Statement one(Model model, long stepId, String rest) {
        return bound(model, "MATCH (n:IfcInstance {model: $model, stepId: $stepId}) WHERE n.loadId = $load " + rest)
                .with("stepId", stepId);
    }

    private static Statement bound(Model model, String cypher) {
        return Statement.of(cypher)
                .with("model", model.name())
                .with("load", model.loadId())
                .with("types", List.copyOf(Shortcuts.FROM_SHAPES));
    }
}
