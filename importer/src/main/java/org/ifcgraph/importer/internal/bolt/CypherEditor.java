package org.ifcgraph.importer.internal.bolt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.jspecify.annotations.Nullable;

/** Edits through the driver, in statements of a bounded number of rows. Labels, types and keys travel as parameters. */
public final class CypherEditor implements Editor {
    private static final int ROWS = 5000;

    private static final String NODE = "UNWIND $rows AS row MATCH (n) WHERE elementId(n) = row ";
    private static final String NODE_AND_MORE = "UNWIND $rows AS row MATCH (n) WHERE elementId(n) = row[0] ";

    /** Ends a statement that has matched n, for {@link #node}. */
    static final String RETURN_NODE = "RETURN elementId(n) AS id, labels(n) AS labels, properties(n) AS properties";

    /** Whether the STEP text of a's attribute for r names b. */
    static final String NAMED = """
            coalesce(a[CASE type(r) WHEN 'extraAttributes' THEN type(r) ELSE 'stepOf' + type(r) END]
              CONTAINS '#' + toStringOrNull(b.stepId), false)""";

    /** Ends a statement that has matched (a)-[r]->(b), for {@link #edge}. */
    static final String RETURN_EDGE = "RETURN elementId(r) AS id, type(r) AS type, properties(r) AS properties, "
            + NAMED + " AS named, " + end("a") + " AS start, " + end("b") + " AS end";

    private static final String WITH_GLOBAL_IDS = """
            UNWIND $rows AS row MATCH (n:IfcInstance {GlobalId: row}) USING INDEX n:IfcInstance(GlobalId)
            WHERE n.model = $name AND n.loadId = $load RETURN %s AS end""".formatted(end("n"));
    private static final String CREATE_EDGE = """
            UNWIND $rows AS row
            MATCH (a) WHERE elementId(a) = row[0]
            MATCH (b) WHERE elementId(b) = row[1]
            CREATE (a)-[r:$(row[2])]->(b) SET r = row[3] RETURN count(*) AS n""";

    private final Graph inside;
    private final String name;

    public CypherEditor(Graph inside, String name) {
        this.inside = inside;
        this.name = name;
    }

    /** Whether a node is an instance of the load. */
    static String isInstance(String node) {
        return ("coalesce(%1$s.loadId = $load AND %1$s.model = $name AND %1$s:IfcInstance"
                        + " AND %1$s.stepId IS :: INTEGER AND %1$s.stepId >= 0, false)")
                .formatted(node);
    }

    private static String end(String node) {
        return """
                [elementId(%1$s), CASE WHEN %2$s THEN 'INSTANCE'
                  WHEN %1$s:IfcModel AND %1$s.name = $name AND %1$s.loadId = $load THEN 'CATALOG'
                  WHEN %1$s:IfcInstance AND %1$s.model <> $name THEN 'FOREIGN' ELSE 'OTHER' END,
                  %1$s.stepId, %1$s.ifcType, %1$s.GlobalId, head(labels(%1$s))]""".formatted(node, isInstance(node));
    }

    private static EndNode end(List<?> row) {
        return new EndNode(
                String.valueOf(row.get(0)),
                EndNode.Role.valueOf(String.valueOf(row.get(1))),
                row.get(2) instanceof Long stepId ? stepId : -1,
                Objects.toString(row.get(3), ""),
                row.get(4),
                Objects.toString(row.get(5), ""));
    }

    static StoredNode node(Row row) {
        return new StoredNode(
                row.string("id"),
                row.list("labels").stream().map(String::valueOf).toList(),
                DriverValues.read(row.get("properties")));
    }

    static StoredEdge edge(Row row) {
        return new StoredEdge(
                row.string("id"),
                row.string("type"),
                DriverValues.read(row.get("properties")),
                end(row.list("start")),
                end(row.list("end")),
                Boolean.TRUE.equals(row.get("named")));
    }

    private Statement in(long load, String cypher) {
        return Statement.of(cypher).with("name", name).with("load", load);
    }

    private <T> List<T> run(Statement statement, List<?> rows, Function<Row, T> result) {
        List<T> results = new ArrayList<>();
        for (int from = 0; from < rows.size(); from += ROWS) {
            inside.write(statement.with("rows", rows.subList(from, Math.min(rows.size(), from + ROWS))))
                    .forEach(row -> results.add(result.apply(row)));
        }
        return results;
    }

    private List<Row> run(String cypher, List<?> rows) {
        return run(Statement.of(cypher), rows, row -> row);
    }

    @Override
    public Optional<StoredNode> catalog(long load) {
        return inside.read(in(load, "MATCH (n:IfcModel {name: $name, loadId: $load}) " + RETURN_NODE)).stream()
                .map(CypherEditor::node)
                .findFirst();
    }

    @Override
    public List<StoredNode> editLogs() {
        return inside
                .read(Statement.of("MATCH (n:IfcEdits {model: $name}) " + RETURN_NODE)
                        .with("name", name))
                .stream()
                .map(CypherEditor::node)
                .toList();
    }

    @Override
    public List<Long> highestStepIds(long load, int count) {
        Statement highest = in(
                load,
                CypherSearch.NODES + "WITH a ORDER BY a.model DESC, a.stepId DESC LIMIT $count RETURN a.stepId AS id");
        return inside.read(highest.with("count", (long) count)).stream()
                .map(row -> row.integer("id"))
                .toList();
    }

    @Override
    public long count(long load) {
        return inside.read(in(load, CypherSearch.NODES + "RETURN count(*) AS n"))
                .get(0)
                .integer("n");
    }

    @Override
    public List<StoredNode> read(List<String> ids) {
        return run(Statement.of(NODE + RETURN_NODE), ids, CypherEditor::node);
    }

    @Override
    public List<EndNode> withStepIds(long load, List<Long> stepIds) {
        return ends(
                in(
                        load,
                        "UNWIND $rows AS row " + CypherShortcutWriter.find("n", "row") + "RETURN " + end("n")
                                + " AS end"),
                stepIds);
    }

    @Override
    public List<StoredNode> instances(long load, List<Long> stepIds) {
        return run(
                in(
                        load,
                        "UNWIND $rows AS row " + CypherShortcutWriter.find("n", "row") + "AND " + isInstance("n") + " "
                                + RETURN_NODE),
                stepIds,
                CypherEditor::node);
    }

    @Override
    public List<EndNode> withGlobalIds(long load, List<Object> globalIds) {
        return ends(in(load, WITH_GLOBAL_IDS), globalIds);
    }

    private List<EndNode> ends(Statement statement, List<?> keys) {
        return run(statement, keys, row -> end(row.list("end"))).stream()
                .filter(EndNode::isInstance)
                .toList();
    }

    @Override
    public List<StoredEdge> outgoing(long load, List<String> ids) {
        return run(in(load, NODE + "WITH n AS a MATCH (a)-[r]->(b) " + RETURN_EDGE), ids, CypherEditor::edge);
    }

    @Override
    public List<StoredEdge> fromOutside(long load, List<String> ids) {
        return incoming(load, ids, "NOT " + isInstance("a"));
    }

    @Override
    public List<StoredEdge> fromInside(long load, List<String> ids) {
        return incoming(load, ids, isInstance("a"));
    }

    private List<StoredEdge> incoming(long load, List<String> ids, String condition) {
        return run(
                in(load, NODE + "WITH n AS b MATCH (a)-[r]->(b) WHERE " + condition + " " + RETURN_EDGE),
                ids,
                CypherEditor::edge);
    }

    @Override
    public void deleteEdges(List<String> ids) {
        run("UNWIND $rows AS row MATCH ()-[r]->() WHERE elementId(r) = row DELETE r", ids);
    }

    @Override
    public void deleteNodes(List<String> ids) {
        run(NODE + "DELETE n", ids);
    }

    @Override
    public void remove(List<Removal> removals) {
        List<List<Object>> keys = new ArrayList<>();
        List<List<Object>> labels = new ArrayList<>();
        for (Removal removal : removals) {
            Map<String, @Nullable Object> none = new HashMap<>();
            removal.keys().forEach(key -> none.put(key, null));
            if (!none.isEmpty()) {
                keys.add(List.of(removal.id(), none));
            }
            if (!removal.labels().isEmpty()) {
                labels.add(List.of(removal.id(), removal.labels()));
            }
        }
        run(NODE_AND_MORE + "REMOVE n:$(row[1])", labels);
        run(NODE_AND_MORE + "SET n += row[1]", keys);
    }

    @Override
    public void add(List<Addition> additions) {
        run(
                NODE_AND_MORE + "SET n += row[1]",
                additions.stream()
                        .filter(each -> !each.content().properties().isEmpty())
                        .map(each -> List.of(
                                each.id(), DriverValues.sent(each.content().properties())))
                        .toList());
        run(
                NODE_AND_MORE + "SET n:$(row[1])",
                additions.stream()
                        .filter(each -> !each.content().labels().isEmpty())
                        .map(each -> List.of(each.id(), each.content().labels()))
                        .toList());
    }

    @Override
    public List<String> createNodes(List<Content> nodes) {
        return run(
                Statement.of("UNWIND $rows AS row CREATE (n:$(row[0])) SET n = row[1] RETURN elementId(n) AS id"),
                nodes.stream()
                        .map(node -> List.of(node.labels(), DriverValues.sent(node.properties())))
                        .toList(),
                row -> row.string("id"));
    }

    @Override
    public void createEdges(List<NewEdge> edges) {
        List<Row> counts = run(
                CREATE_EDGE,
                edges.stream()
                        .map(edge ->
                                List.of(edge.start(), edge.end(), edge.type(), DriverValues.sent(edge.properties())))
                        .toList());
        if (counts.stream().mapToLong(row -> row.integer("n")).sum() != edges.size()) {
            throw BatchLoader.disturbed(name);
        }
    }
}
