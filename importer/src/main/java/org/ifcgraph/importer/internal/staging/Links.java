package org.ifcgraph.importer.internal.staging;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.enrich.Ownership;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.shortcuts.shared.Shortcuts;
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

    /** An annotated one may be the model's own, to which the user has added properties. */
    private record Link(String elementId, String type, End start, End end, boolean annotated) {
        @Override
        public String toString() {
            return start.description() + "-[:" + Warnings.excerpt(type) + "]->" + end.description();
        }
    }

    private static final String NODES =
            "MATCH (a:IfcInstance) WHERE a.model = $name AND a.stepId >= 0 AND a.loadId = $load ";
    private static final String INNER = "coalesce(b.loadId = $load AND b.model = $name AND b:IfcInstance, false)";

    private static final String KINDS =
            NODES + "MATCH (a)-[r]->(b) WHERE " + INNER + " RETURN " + Provenance.KIND + " AS kind, count(*) AS n";
    private static final String DEGREES = NODES + "RETURN sum(COUNT { (a)-->() } + COUNT { (a)<--() }) AS n";

    private static final String TO_CATALOG = "MATCH (:IfcModel {name: $name, loadId: $load})-[r]-() ";
    private static final String TO_OTHERS = NODES + "MATCH (a)-[r]-(b) WHERE NOT " + INNER + " ";
    private static final String OF_KINDS = NODES + """
            AND a.ifcType IN $starts
            MATCH (a)-[r]->(b) WHERE type(r) IN $types AND %s
            WITH a, r, b, %s AS kind
            WHERE kind IN $kinds AND NOT (kind IN $misfits
              AND coalesce(a[CASE type(r) WHEN 'extraAttributes' THEN type(r) ELSE 'stepOf' + type(r) END]
                CONTAINS '#' + toString(b.stepId), false))
            """.formatted(INNER, Provenance.KIND);

    private static final String DESCRIBE = """
            RETURN elementId(r) AS id, type(r) AS type, %s AS annotated, [n IN [startNode(r), endNode(r)] | n {
              .GlobalId, .stepId, .ifcType, id: elementId(n), label: head(labels(n)),
              instance: coalesce(n:IfcInstance AND n.model = $name AND n.loadId = $load, false),
              catalog: coalesce(n:IfcModel AND n.name = $name AND n.loadId = $load, false)}] AS ends""";

    private static final String MOVES = """
            UNWIND $moves AS move
            MATCH (oldStart)-[old]->(oldEnd) WHERE elementId(old) = move[0]
            MATCH (a) WHERE elementId(a) = move[1]
            MATCH (b) WHERE elementId(b) = move[2]
            """;

    private static final String MOVE = MOVES + "CREATE (a)-[moved:%s]->(b) SET moved = properties(old) DELETE old";

    /** Where the old load has no plain one beside it, the user's properties go onto the new load's own relationship. */
    private static final String ANNOTATE = MOVES + """
            AND NOT EXISTS { (oldStart)-[plain:%1$s]->(oldEnd)
              WHERE all(key IN keys(plain) WHERE key IN $keys AND plain[key] = old[key]) AND size(keys(plain)) = size([key IN keys(old) WHERE key IN $keys]) }
            CALL (old, a, b) {
              MATCH (a)-[own:%1$s]->(b)
              WHERE all(key IN keys(own) WHERE key IN $keys) AND (own.inverse IS NULL) = (old.inverse IS NULL)
              RETURN own ORDER BY coalesce(own.position = old.position, false) DESC LIMIT 1
            }
            WITH move, old, own, properties(own) AS imported
            SET own = properties(old) SET own += imported
            DELETE old
            RETURN move[0] AS id""";

    private final Graph inside;
    private final String name;
    private final Collection<Link> links;
    private final Set<String> catalogEnds = new HashSet<>();

    /** Finds a model's links, within the transaction that is about to retire it. */
    Links(Graph inside, CatalogEntry model) {
        this.inside = inside;
        this.name = model.name();
        Statement scope = Statement.of("").with("name", name).with("load", model.loadId());
        Provenance provenance = new Provenance(model, Catalog.mayHaveShortcuts(inside, model));
        List<Row> kinds = inside.read(new Statement(KINDS, scope.parameters()));
        Map<String, Link> found = new LinkedHashMap<>();
        Consumer<Statement> find = statement -> inside.read(statement)
                .forEach(row -> found.put(
                        row.string("id"),
                        new Link(
                                row.string("id"),
                                row.string("type"),
                                end(row, 0),
                                end(row, 1),
                                Boolean.TRUE.equals(row.get("annotated")))));
        find.accept(new Statement(TO_CATALOG + DESCRIBE.formatted("false"), scope.parameters()));
        // Counting is cheap, and shows whether any relationship has only one end in the model.
        long innerEnds = 2 * kinds.stream().mapToLong(row -> row.integer("n")).sum();
        if (inside.read(new Statement(DEGREES, scope.parameters())).get(0).integer("n") != innerEnds) {
            find.accept(new Statement(TO_OTHERS + DESCRIBE.formatted("false"), scope.parameters()));
        }
        suspects(kinds, provenance, scope).ifPresent(find);
        this.links = found.values();
    }

    /** The statement that finds the user's relationships within the model, if it can have any. */
    private static Optional<Statement> suspects(List<Row> kinds, Provenance provenance, Statement scope) {
        Map<Provenance.Maker, List<List<?>>> byMaker = kinds.stream()
                .<List<?>>map(row -> row.list("kind"))
                .collect(Collectors.groupingBy(kind -> provenance.of(Provenance.Kind.of(kind))));
        byMaker.remove(Provenance.Maker.IFCGRAPH);
        List<List<?>> all = byMaker.values().stream().flatMap(List::stream).toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Statement(OF_KINDS + DESCRIBE.formatted("kind IN $annotated"), scope.parameters())
                .with(
                        "starts",
                        all.stream()
                                .map(kind -> Provenance.Kind.of(kind).start())
                                .distinct()
                                .toList())
                .with(
                        "types",
                        all.stream()
                                .map(kind -> Provenance.Kind.of(kind).type())
                                .distinct()
                                .toList())
                .with("kinds", all)
                .with("misfits", byMaker.getOrDefault(Provenance.Maker.MISFIT, List.of()))
                .with("annotated", byMaker.getOrDefault(Provenance.Maker.USER_OR_BOTH, List.of())));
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
                        move(type, ofType.subList(from, Math.min(ofType.size(), from + BATCH)), successor);
                    }
                });
    }

    private void move(String type, List<Link> batch, Function<End, @Nullable String> successor) {
        Function<Link, List<String>> move = link -> List.of(
                link.elementId(),
                requireNonNull(successor.apply(link.start())),
                requireNonNull(successor.apply(link.end())));
        Set<String> merged = new HashSet<>();
        List<String> keys = List.copyOf(Shortcuts.TYPES.contains(type) ? Ownership.EDGE_KEYS : Provenance.OWN_KEYS);
        // One at a time, so that no two take the same relationship.
        for (Link link : batch) {
            if (link.annotated()) {
                inside.write(Statement.of(ANNOTATE.formatted(Names.quote(type)))
                                .with("moves", List.of(move.apply(link)))
                                .with("keys", keys))
                        .forEach(row -> merged.add(row.string("id")));
            }
        }
        inside.write(Statement.of(MOVE.formatted(Names.quote(type)))
                .with(
                        "moves",
                        batch.stream()
                                .filter(link -> !merged.contains(link.elementId()))
                                .map(move)
                                .toList()));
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

    private void refuse(Collection<Link> lost, String action, String reason) {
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
