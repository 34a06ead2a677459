package org.ifcgraph.importer.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.Names;
import org.ifcgraph.importer.internal.job.ModelPlan;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.NodeRow;

/**
 * Writes rows with Cypher. Labels and types travel as parameters, so that a batch is one round trip and the server plans
 * two statements in all, not one for each entity and each kind of reference.
 */
public final class CypherWriter implements RowWriter {
    private static final String NODES = """
            UNWIND $groups AS group
            WITH group[0] AS labels, group[1] AS rows
            UNWIND rows AS row
            CREATE (n:$(labels)) SET n = row
            RETURN collect(elementId(n)) AS ids""";
    private static final String EDGES = """
            UNWIND $groups AS group
            WITH group[0] AS type, group[1] AS inverses, group[2] AS rows
            UNWIND rows AS row
            MATCH (a) WHERE elementId(a) = row[0]
            MATCH (b) WHERE elementId(b) = row[1]
            CREATE (a)-[:$(type) {position: row[2], positions: row[3]}]->(b)
            FOREACH (inverse IN inverses | CREATE (b)-[:$(inverse) {inverse: true}]->(a))
            RETURN count(*) AS n""";

    private final ModelPlan plan;
    private final long load;
    private final ElementIds ids;

    public CypherWriter(ModelPlan plan, long load) {
        this.plan = plan;
        this.load = load;
        this.ids = new ElementIds(plan.mapping().nodeCount());
    }

    @Override
    public void nodes(Graph inside, List<NodeRow> rows) {
        Collection<List<NodeRow>> groups = rows.stream()
                .collect(Collectors.groupingBy(row -> row.kind().code()))
                .values();
        Statement create = Statement.of(NODES)
                .with(
                        "groups",
                        groups.stream()
                                .map(group -> List.of(
                                        group.get(0).kind().labels(),
                                        group.stream().map(this::properties).toList()))
                                .toList());
        Iterator<?> created = inside.write(create).get(0).list("ids").iterator();
        groups.forEach(group -> group.forEach(row -> ids.put(row.node(), (String) created.next())));
    }

    private Map<String, Object> properties(NodeRow row) {
        Map<String, Object> properties = new HashMap<>();
        row.forEach(plan.name(), load, properties::put);
        return properties;
    }

    @Override
    public void edges(Graph inside, Edges edges) {
        Map<Integer, List<List<?>>> byKind = new LinkedHashMap<>();
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            byKind.computeIfAbsent(edge.kind(), any -> new ArrayList<>()).add(row(edge));
        }
        List<List<?>> groups = new ArrayList<>();
        byKind.forEach((code, rows) -> {
            EdgeKind kind = plan.mapping().edgeKind(code);
            groups.add(List.of(kind.type(), kind.inverses(), rows));
        });
        if (inside.write(Statement.of(EDGES).with("groups", groups)).get(0).integer("n") != edges.count()) {
            throw BatchLoader.disturbed(plan.name());
        }
    }

    /** Both ends, position and positions. What is cut off reads as null, and a null property is not stored. */
    private List<?> row(Edges.Cursor edge) {
        String from = ids.get(edge.from());
        String to = ids.get(edge.to());
        if (edge.key() == null) {
            return List.of(from, to);
        }
        return Names.POSITION.equals(edge.key())
                ? List.of(from, to, edge.value())
                : Arrays.asList(from, to, null, edge.value());
    }
}
