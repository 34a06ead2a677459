package org.ifcgraph.benchmark;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.schema.Schemas;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;

/**
 * The usual way to load a graph: UNWIND batches of 10,000, with the ends of relationships matched through the index on
 * model and id. Its rows are ready beforehand, so unlike ifcgraph it is not charged for reading the file.
 */
final class Recipe {
    private static final int BATCH = 10_000;

    private final Map<String, List<Map<String, Object>>> nodes = new LinkedHashMap<>();
    private final Map<String, List<Map<String, Object>>> edges = new LinkedHashMap<>();

    Recipe(Path path, String schema) {
        Mapping mapping = new Mapping(
                StepFile.scan(new StepSource(path, "file", null), header -> {}, fraction -> {}), Schemas.named(schema));
        List<Object> stepIds = new ArrayList<>();
        List<Edges> references = new ArrayList<>();
        try (Pass pass = mapping.pass()) {
            pass.drain(batch -> {
                references.add(batch.edges());
                for (NodeRow row : batch.nodes()) {
                    Map<String, Object> properties = new HashMap<>();
                    row.forEach("", 1, properties::put);
                    properties.remove("model");
                    stepIds.add(requireNonNull(properties.get("stepId")));
                    add(
                            nodes,
                            "CREATE (n:" + String.join(":", row.kind().labels()) + " {model: $model}) SET n += row",
                            properties);
                }
            });
        }
        for (Edges batch : references) {
            for (Edges.Cursor edge = batch.cursor(); edge.next(); ) {
                EdgeKind kind = mapping.edgeKind(edge.kind());
                String key = edge.key();
                Object from = stepIds.get(edge.from());
                Object to = stepIds.get(edge.to());
                edge(from, kind.type(), to, key == null ? Map.of() : Map.of(key, edge.value()));
                kind.inverses().forEach(inverse -> edge(to, inverse, from, Map.of("inverse", true)));
            }
        }
    }

    private void edge(Object from, String type, Object to, Map<String, Object> properties) {
        add(
                edges,
                "MATCH (a:IfcInstance {model: $model, stepId: row.from}) MATCH (b:IfcInstance {model: $model, stepId: row.to})"
                        + " CREATE (a)-[r:" + type + "]->(b) SET r = row.properties",
                Map.of("from", from, "to", to, "properties", properties));
    }

    private static void add(Map<String, List<Map<String, Object>>> statements, String cypher, Map<String, Object> row) {
        statements
                .computeIfAbsent("UNWIND $rows AS row " + cypher, any -> new ArrayList<>())
                .add(row);
    }

    void load(Driver driver, String model) {
        try (Session session = driver.session()) {
            Stream.of(nodes, edges)
                    .flatMap(statements -> statements.entrySet().stream())
                    .forEach(statement -> {
                        List<Map<String, Object>> rows = statement.getValue();
                        for (int from = 0; from < rows.size(); from += BATCH) {
                            Map<String, Object> parameters = Map.of(
                                    "model", model, "rows", rows.subList(from, Math.min(rows.size(), from + BATCH)));
                            session.executeWriteWithoutResult(transaction -> transaction
                                    .run(statement.getKey(), parameters)
                                    .consume());
                        }
                    });
        }
    }
}
