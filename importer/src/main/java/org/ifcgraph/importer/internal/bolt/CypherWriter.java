package org.ifcgraph.importer.internal.bolt;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.jspecify.annotations.Nullable;

/** Writes rows with two fixed statements, so that a server plans little. Labels and types travel as parameters. */
public final class CypherWriter implements RowWriter {
    /** An edge is its two ends, its kind, and its position or positions. CREATE leaves out a property that is null. */
    private static final String CREATE_EDGE = """
            CREATE (a)-[:$($types[edge[2]]) {position: edge[3], positions: edge[4]}]->(b)
            FOREACH (inverse IN $inverses[edge[2]] | CREATE (b)-[:$(inverse) {inverse: true}]->(a))
            """;

    private static final String NODES = """
            UNWIND $rows AS row
            CREATE (n:$($labels[row[0]])) SET n = row[1]
            WITH collect(n) AS nodes
            CALL (nodes) {
              UNWIND $edges AS edge
              WITH edge, nodes[edge[0]] AS a, nodes[edge[1]] AS b
            """ + CREATE_EDGE + """
            }
            RETURN [n IN nodes | elementId(n)] AS ids""";

    private static final String EDGES = """
            UNWIND $edges AS edge
            MATCH (a) WHERE elementId(a) = edge[0]
            MATCH (b) WHERE elementId(b) = edge[1]
            """ + CREATE_EDGE + "RETURN count(*) AS n";

    private final ModelPlan plan;
    private final long load;
    private final ElementIds ids;

    public CypherWriter(ModelPlan plan, long load) {
        this.plan = plan;
        this.load = load;
        this.ids = new ElementIds(plan.mapping().nodeCount());
    }

    @Override
    public void nodes(Graph inside, List<NodeRow> rows, Edges among) {
        Map<Integer, Integer> kinds = new HashMap<>();
        List<List<String>> labels = new ArrayList<>();
        List<List<Object>> nodes = new ArrayList<>(rows.size());
        for (NodeRow row : rows) {
            if (kinds.putIfAbsent(row.kind().code(), labels.size()) == null) {
                labels.add(row.kind().labels());
            }
            Map<String, Object> properties = new HashMap<>();
            row.forEach(plan.name(), load, properties::put);
            nodes.add(List.of(requireNonNull(kinds.get(row.kind().code())), properties));
        }
        int first = rows.get(0).node();
        Statement create = withEdges(NODES, among, node -> node - first)
                .with("labels", labels)
                .with("rows", nodes);
        List<?> created = inside.write(create).get(0).list("ids");
        for (int i = 0; i < rows.size(); i++) {
            ids.put(rows.get(i).node(), (String) created.get(i));
        }
    }

    @Override
    public void edges(Graph inside, Edges edges) {
        if (inside.write(withEdges(EDGES, edges, ids::get)).get(0).integer("n") != edges.count()) {
            throw BatchLoader.disturbed(plan.name());
        }
    }

    private Statement withEdges(String cypher, Edges edges, IntFunction<Object> end) {
        Map<Integer, Integer> kinds = new HashMap<>();
        List<String> types = new ArrayList<>();
        List<List<String>> inverses = new ArrayList<>();
        List<List<@Nullable Object>> rows = new ArrayList<>(edges.count());
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            if (kinds.putIfAbsent(edge.kind(), types.size()) == null) {
                EdgeKind kind = plan.mapping().edgeKind(edge.kind());
                types.add(kind.type());
                inverses.add(kind.inverses());
            }
            rows.add(Arrays.asList(
                    end.apply(edge.from()),
                    end.apply(edge.to()),
                    kinds.get(edge.kind()),
                    Names.POSITION.equals(edge.key()) ? edge.value() : null,
                    Names.POSITIONS.equals(edge.key()) ? edge.value() : null));
        }
        return Statement.of(cypher)
                .with("types", types)
                .with("inverses", inverses)
                .with("edges", rows);
    }
}
