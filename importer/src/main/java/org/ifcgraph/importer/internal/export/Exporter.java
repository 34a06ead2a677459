package org.ifcgraph.importer.internal.export;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.internal.export.engine.KernelExport;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.instances.shared.StepWriter;
import org.jspecify.annotations.Nullable;

/** Streams a model's nodes, in the order of their ids, as the lines of an IFC file. */
public final class Exporter {
    private static final String INSTANCES =
            "MATCH (n:IfcInstance) WHERE n.model = $name AND n.stepId >= 0 AND n.loadId = $load ";
    private static final String IN_ORDER = "WITH n ORDER BY n.model, n.stepId ";
    private static final String LINES = """
            RETURN properties(n) AS properties,
              [(n)-[r]->(t) WHERE r.inverse IS NULL AND t.model = $name AND t.loadId = $load AND t.stepId IS NOT NULL
               | [type(r), t.stepId, coalesce(r.position, r.positions)]] AS references""";

    private final Graph graph;
    private final Model model;
    private long @Nullable [] stepIds;

    public Exporter(Graph graph, Model model) {
        this.graph = graph;
        this.model = model;
    }

    public Model write(OutputStream stream) throws IOException {
        StepWriter out = new StepWriter(model, stream);
        Supplier<InstanceWriter> writers = () -> new InstanceWriter(model.schema(), this::exists);
        InstanceWriter instances = writers.get();
        if (graph instanceof EngineGraph engine) {
            out.flush();
            if (!new KernelExport(engine.database(), model, writers).write(stream)) {
                write(statement(INSTANCES + IN_ORDER + LINES), instances, out);
            }
        } else {
            // The driver fetches so many rows ahead, whatever their size.
            for (List<Long> page : Pages.withRelationships(graph::read, model.name(), model.loadId())) {
                write(Pages.range(statement(Pages.RANGE + IN_ORDER + LINES), page), instances, out);
            }
        }
        Catalog.requireUnchanged(graph, List.of(model));
        out.finish();
        return model;
    }

    private void write(Statement lines, InstanceWriter instances, StepWriter out) throws IOException {
        try (Rows rows = graph.stream(lines)) {
            for (Row row : rows) {
                out.write(instances.line(
                        (Map<?, ?>) requireNonNull(row.get("properties")), references(row.list("references"))));
            }
        }
    }

    private static Map<String, List<References.Found>> references(List<?> rows) {
        Map<String, List<References.Found>> byAttribute = new HashMap<>();
        for (Object row : rows) {
            List<?> edge = (List<?>) row;
            List<?> place = edge.get(2) instanceof List<?> nested ? nested : Collections.singletonList(edge.get(2));
            byAttribute
                    .computeIfAbsent((String) edge.get(0), any -> new ArrayList<>())
                    .add(new References.Found(
                            (Long) edge.get(1),
                            place.stream()
                                    .filter(Long.class::isInstance)
                                    .map(Long.class::cast)
                                    .toList()));
        }
        return byAttribute;
    }

    /** Only a model with misfits asks, so the ids are fetched on the first call. */
    private synchronized boolean exists(long stepId) {
        if (stepIds == null) {
            try (Rows rows = graph.stream(statement(INSTANCES + IN_ORDER + "RETURN n.stepId AS id"))) {
                stepIds = rows.stream().mapToLong(row -> row.integer("id")).toArray();
            }
        }
        return Arrays.binarySearch(stepIds, stepId) >= 0;
    }

    private Statement statement(String text) {
        return Statement.of(text).with("name", model.name()).with("load", model.loadId());
    }
}
