package org.ifcgraph.importer.internal.bolt;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserDataSearch;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;

/** Has the server sort a load's nodes and relationships into their few kinds, and fetches only those of a suspect kind. */
public record CypherSearch(Graph inside, Model model) implements UserDataSearch {
    /** Matches the load's instances as a. */
    static final String NODES = "MATCH (a:IfcInstance) WHERE a.model = $name AND a.stepId >= 0 AND a.loadId = $load ";

    private static final String INNER = CypherEditor.isInstance("b");

    /** The {@link RelationshipOrigins.Kind} of (a)-[r]->(b). It has no null, so that it can be compared. */
    private static final String KIND = """
            [coalesce(a.ifcType, ''), type(r), coalesce(b.ifcType, ''), keys(r),
             coalesce(r.inverse = true OR r.derived = true, false),
             r.position IS :: INTEGER AND r.positions IS :: LIST<INTEGER NOT NULL>]""";

    private static final String KINDS =
            NODES + "MATCH (a)-[r]->(b) WHERE " + INNER + " RETURN " + KIND + " AS kind, count(*) AS n";
    private static final String DEGREES = NODES + "RETURN sum(COUNT { (a)-->() } + COUNT { (a)<--() }) AS n";
    private static final String TO_OTHERS = NODES + "MATCH (a)-[r]-(b) WHERE NOT " + INNER
            + " WITH r, startNode(r) AS a, endNode(r) AS b " + CypherEditor.RETURN_EDGE;
    private static final String OF_KINDS =
            NODES + """
            AND coalesce(a.ifcType, '') IN $starts
            MATCH (a)-[r]->(b) WHERE type(r) IN $types AND %s
            WITH a, r, b, %s AS kind
            WHERE kind IN $kinds AND NOT (kind IN $misfits AND %s)
            """.formatted(INNER, KIND, CypherEditor.NAMED) + CypherEditor.RETURN_EDGE;

    /** Only its values tell a shortcut from a user's property, so a node that has shortcuts is always fetched. */
    private static final String FORMS = NODES + """
            AND a.%1$s IS NULL
            RETURN DISTINCT coalesce(a.ifcType, '') AS type, labels(a) AS labels, keys(a) AS keys""".formatted(Names.DERIVED_HASHES);

    /** It tests keys(a), because after IS NOT NULL, Neo4j 5.26 may return {@code true} for that property in properties(a). */
    private static final String OF_FORMS = NODES + """
            AND a.stepId IS :: INTEGER AND ('%1$s' IN keys(a)
              OR coalesce(a.ifcType, '') IN $types AND [coalesce(a.ifcType, ''), labels(a), keys(a)] IN $forms)
            WITH a AS n
            """.formatted(Names.DERIVED_HASHES) + CypherEditor.RETURN_NODE;

    private Statement statement(String cypher) {
        return Statement.of(cypher).with("name", model.name()).with("load", model.loadId());
    }

    @Override
    public List<StoredEdge> relationships(RelationshipOrigins provenance) {
        List<Row> kinds = inside.read(statement(KINDS));
        List<Row> found = new ArrayList<>();
        // Counting is cheap, and shows whether any relationship has only one end in the model.
        long innerEnds = 2 * kinds.stream().mapToLong(row -> row.integer("n")).sum();
        if (inside.read(statement(DEGREES)).get(0).integer("n") != innerEnds) {
            found.addAll(inside.read(statement(TO_OTHERS)));
        }
        Map<RelationshipOrigins.Maker, List<List<?>>> byMaker = kinds.stream()
                .<List<?>>map(row -> row.list("kind"))
                .collect(Collectors.groupingBy(kind -> provenance.of(kind(kind))));
        byMaker.remove(RelationshipOrigins.Maker.IFCGRAPH);
        List<List<?>> suspect = byMaker.values().stream().flatMap(List::stream).toList();
        if (!suspect.isEmpty()) {
            found.addAll(inside.read(statement(OF_KINDS)
                    .with("starts", column(suspect, 0))
                    .with("types", column(suspect, 1))
                    .with("kinds", suspect)
                    .with("misfits", byMaker.getOrDefault(RelationshipOrigins.Maker.MISFIT, List.of()))));
        }
        return found.stream().map(CypherEditor::edge).toList();
    }

    private static RelationshipOrigins.Kind kind(List<?> row) {
        return new RelationshipOrigins.Kind(
                String.valueOf(row.get(0)),
                String.valueOf(row.get(1)),
                String.valueOf(row.get(2)),
                ((List<?>) row.get(3)).stream().map(String::valueOf).collect(Collectors.toSet()),
                Boolean.TRUE.equals(row.get(4)),
                Boolean.TRUE.equals(row.get(5)));
    }

    private static List<?> column(List<List<?>> rows, int index) {
        return rows.stream().map(row -> row.get(index)).distinct().toList();
    }

    @Override
    public void nodes(UserMarks marking, Consumer<StoredNode> out) {
        List<List<?>> suspect = new ArrayList<>();
        for (Row form : inside.read(statement(FORMS))) {
            UserMarks.Imported ours = marking.imported(String.valueOf(form.get("type")));
            if (!ours.labels().containsAll(form.list("labels")) || !ours.keys().containsAll(form.list("keys"))) {
                suspect.add(form.values());
            }
        }
        if (!suspect.isEmpty() || Catalog.mayHaveShortcuts(inside, model)) {
            try (Rows rows = inside.stream(
                    statement(OF_FORMS).with("types", column(suspect, 0)).with("forms", suspect))) {
                rows.forEach(row -> out.accept(CypherEditor.node(row)));
            }
        }
    }
}
