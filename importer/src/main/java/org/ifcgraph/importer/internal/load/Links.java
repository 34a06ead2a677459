package org.ifcgraph.importer.internal.load;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.CatalogEntry;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Inverse;
import org.jspecify.annotations.Nullable;

/** The relationships that people have made to a model's nodes, as opposed to those that the import made. */
final class Links {
    private static final int LISTED = 20;
    private static final int BATCH = 5000;

    /** An end of a link. {@code inModel} ends must be found again in the new load. */
    private record End(
            String elementId,
            boolean inModel,
            @Nullable Object globalId,
            @Nullable Object stepId,
            String description) {}

    private record Link(String elementId, String type, End start, End end) {
        @Override
        public String toString() {
            return start.description() + "-[:" + Warnings.excerpt(type) + "]->" + end.description();
        }
    }

    private static final String FIND = """
            CALL () {
              MATCH (n:IfcInstance) WHERE n.model = $name AND n.stepId >= 0 AND n.loadId = $load
              MATCH (n)-[r]-(other)
              WHERE NOT coalesce(other.loadId = $load AND other.model = $name AND other:IfcInstance AND type(r) IN $ours, false)
              RETURN r
              UNION
              MATCH (:IfcModel {name: $name, loadId: $load})-[r]-()
              RETURN r
            }
            RETURN elementId(r) AS id, type(r) AS type, [n IN [startNode(r), endNode(r)] | n {
              .GlobalId, .stepId, .ifcType, id: elementId(n), label: head(labels(n)),
              instance: coalesce(n:IfcInstance AND n.model = $name AND n.loadId = $load, false),
              catalog: coalesce(n:IfcModel AND n.name = $name AND n.loadId = $load, false)}] AS ends""";

    private final Graph inside;
    private final String name;
    private final List<Link> links;
    private final Set<String> catalogEnds = new HashSet<>();

    /** Finds a model's links, within the transaction that is about to retire it. */
    Links(Graph inside, CatalogEntry model) {
        this.inside = inside;
        this.name = model.name();
        List<String> ours = model.schema().entities().stream()
                .flatMap(entity -> Stream.concat(
                        entity.attributes().stream().map(Attribute::name),
                        entity.inverses().stream().map(Inverse::name)))
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        ours.add(Names.EXTRA_ATTRIBUTES);
        this.links =
                inside
                        .read(Statement.of(FIND)
                                .with("name", name)
                                .with("load", model.loadId())
                                .with("ours", ours))
                        .stream()
                        .map(row -> new Link(row.string("id"), row.string("type"), end(row, 0), end(row, 1)))
                        .toList();
    }

    private End end(Row link, int index) {
        Map<?, ?> node = (Map<?, ?>) link.list("ends").get(index);
        String id = String.valueOf(node.get("id"));
        boolean instance = Boolean.TRUE.equals(node.get("instance"));
        if (Boolean.TRUE.equals(node.get("catalog"))) {
            catalogEnds.add(id);
        }
        String description = node.get(Names.IFC_TYPE) == null
                ? ":" + Objects.toString(node.get("label"), "") + " " + id
                : node.get(Names.IFC_TYPE) + " #" + node.get(Names.STEP_ID) + " "
                        + Objects.toString(node.get(Names.GLOBAL_ID), "");
        return new End(
                id,
                instance || catalogEnds.contains(id),
                node.get(Names.GLOBAL_ID),
                node.get(Names.STEP_ID),
                "(" + Warnings.excerpt(description.strip()) + ")");
    }

    /** Refuses if there are any. */
    void requireNone() {
        refuse(links, "Dropping", "");
    }

    /** Moves each link to the new load's node with the same GlobalId. Unless forced, refuses if one cannot move. */
    void carryTo(long load, boolean force) {
        if (links.isEmpty()) {
            return;
        }
        Map<String, String> successors = successors(load);
        Function<End, @Nullable String> successor =
                end -> end.inModel() ? successors.get(end.elementId()) : end.elementId();
        Map<Boolean, List<Link>> movable = links.stream()
                .collect(Collectors.partitioningBy(
                        link -> successor.apply(link.start()) != null && successor.apply(link.end()) != null));
        if (!force) {
            refuse(
                    requireNonNull(movable.get(false)),
                    "Replacing",
                    ", because the new file has no single instance with that GlobalId");
        }
        requireNonNull(movable.get(true)).stream()
                .collect(Collectors.groupingBy(Link::type))
                .forEach((type, ofType) -> {
                    for (int from = 0; from < ofType.size(); from += BATCH) {
                        List<List<String>> moves = ofType.subList(from, Math.min(ofType.size(), from + BATCH)).stream()
                                .map(link -> List.of(
                                        link.elementId(),
                                        requireNonNull(successor.apply(link.start())),
                                        requireNonNull(successor.apply(link.end()))))
                                .toList();
                        inside.write(
                                Statement.of("""
                                UNWIND $moves AS move
                                MATCH ()-[old]->() WHERE elementId(old) = move[0]
                                MATCH (a) WHERE elementId(a) = move[1]
                                MATCH (b) WHERE elementId(b) = move[2]
                                CREATE (a)-[moved:%s]->(b) SET moved = properties(old)
                                DELETE old""".formatted(Names.quote(type))).with("moves", moves));
                    }
                });
    }

    /** Where a file repeats a GlobalId, only the instance that also has the same STEP id will do. */
    private Map<String, String> successors(long load) {
        List<List<Object>> wanted = links.stream()
                .flatMap(link -> Stream.of(link.start(), link.end()))
                .filter(end -> end.inModel() && end.globalId() != null && end.stepId() != null)
                .distinct()
                .map(end -> List.of(end.elementId(), requireNonNull(end.globalId()), requireNonNull(end.stepId())))
                .toList();
        Map<String, String> successors = new HashMap<>();
        inside.read(Statement.of("""
                                UNWIND $wanted AS old
                                MATCH (n:IfcInstance {GlobalId: old[1]}) USING INDEX n:IfcInstance(GlobalId)
                                WHERE n.model = $name AND n.loadId = $load
                                WITH old, collect(n) AS found
                                WITH old, [n IN found WHERE size(found) = 1 OR n.stepId = old[2]] AS found
                                WHERE size(found) = 1
                                RETURN old[0] AS old, elementId(found[0]) AS new
                                UNION ALL
                                MATCH (m:IfcModel {name: $name, loadId: $load})
                                UNWIND $catalog AS old
                                RETURN old, elementId(m) AS new""")
                        .with("wanted", wanted)
                        .with("catalog", List.copyOf(catalogEnds))
                        .with("name", name)
                        .with("load", load))
                .forEach(row -> successors.put(row.string("old"), row.string("new")));
        return successors;
    }

    private void refuse(List<Link> lost, String action, String reason) {
        if (!lost.isEmpty()) {
            throw new IfcGraphException(action + " model '" + name + "' would lose " + lost.size()
                    + (lost.size() == 1 ? " relationship that is" : " relationships that are") + " not its own" + reason
                    + ". Remove or move them, or use --force."
                    + lost.stream()
                            .map(link -> "\n  " + link)
                            .sorted()
                            .limit(LISTED)
                            .collect(Collectors.joining())
                    + (lost.size() > LISTED ? "\n  and " + (lost.size() - LISTED) + " more" : ""));
        }
    }
}
