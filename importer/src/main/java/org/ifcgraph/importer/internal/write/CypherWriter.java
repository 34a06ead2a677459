package org.ifcgraph.importer.internal.write;

import java.util.ArrayList;
import java.util.HashMap;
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
import org.ifcgraph.importer.internal.mapping.NodeKind;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.jspecify.annotations.Nullable;

/** Writes rows with Cypher: one statement for each entity, and one for each kind of reference with its inverses. */
public final class CypherWriter implements RowWriter {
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
        rows.stream()
                .collect(Collectors.groupingBy(row -> row.kind().code()))
                .values()
                .forEach(group -> {
                    NodeKind kind = group.get(0).kind();
                    String labels = kind.labels().stream().map(Names::quote).collect(Collectors.joining(":"));
                    Statement create = Statement.of("UNWIND $rows AS row CREATE (n:" + labels
                                    + ") SET n = row RETURN collect(elementId(n)) AS ids")
                            .with("rows", group.stream().map(this::properties).toList());
                    List<?> created = inside.write(create).get(0).list("ids");
                    for (int i = 0; i < group.size(); i++) {
                        ids.put(group.get(i).node(), (String) created.get(i));
                    }
                });
    }

    private Map<String, Object> properties(NodeRow row) {
        Map<String, Object> properties = new HashMap<>();
        row.forEach(plan.name(), load, properties::put);
        return properties;
    }

    private record Group(int kind, @Nullable String key) {}

    @Override
    public void edges(Graph inside, Edges edges) {
        Map<Group, List<List<Object>>> groups = new LinkedHashMap<>();
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            String from = ids.get(edge.from());
            String to = ids.get(edge.to());
            groups.computeIfAbsent(new Group(edge.kind(), edge.key()), any -> new ArrayList<>())
                    .add(edge.key() == null ? List.of(from, to) : List.of(from, to, edge.value()));
        }
        groups.forEach((group, rows) -> {
            if (inside.write(Statement.of(cypher(group)).with("rows", rows))
                            .get(0)
                            .integer("n")
                    != rows.size()) {
                throw BatchLoader.disturbed(plan.name());
            }
        });
    }

    private String cypher(Group group) {
        EdgeKind kind = plan.mapping().edgeKind(group.kind());
        return "UNWIND $rows AS row MATCH (a) WHERE elementId(a) = row[0] MATCH (b) WHERE elementId(b) = row[1]"
                + " CREATE (a)-[:" + Names.quote(kind.type())
                + (group.key() == null ? "" : " {" + group.key() + ": row[2]}") + "]->(b)"
                + kind.inverses().stream()
                        .map(type -> ", (b)-[:" + Names.quote(type) + " {inverse: true}]->(a)")
                        .collect(Collectors.joining())
                + " RETURN count(*) AS n";
    }
}
