package org.ifcgraph.importer.internal.bolt;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.jspecify.annotations.Nullable;

/** Fetches a load page by page, on both lanes, and keeps only its fingerprints. */
public record CypherFingerprints(Graph graph, Model model) implements Fingerprints {
    private static final String PAGE = Pages.RANGE + """
            AND n.stepId IS :: INTEGER
            RETURN labels(n) AS labels, properties(n) AS properties,
              [(n)-[r]->(b) | [type(r), CASE WHEN %s THEN b.stepId ELSE -1 END, properties(r)]] AS edges""".formatted(CypherEditor.isInstance("b"));

    @Override
    public void forEach(Sink out) {
        // A cluster's readers may lag, and this must see what the job's own transaction will.
        Iterator<List<Long>> pages = Pages.withRelationships(graph::write, model.name(), model.loadId())
                .iterator();
        Statement fetch = Statement.of(PAGE).with("name", model.name()).with("load", model.loadId());
        Lanes.run((lane, failed) -> {
            for (List<Long> page = next(pages); page != null && !failed.getAsBoolean(); page = next(pages)) {
                List<Row> rows = graph.write(Pages.range(fetch, page));
                synchronized (this) {
                    rows.forEach(row -> give(row, out));
                }
            }
        });
    }

    private static @Nullable List<Long> next(Iterator<List<Long>> pages) {
        synchronized (pages) {
            return pages.hasNext() ? pages.next() : null;
        }
    }

    private static void give(Row row, Sink out) {
        Map<String, Object> properties = DriverValues.read(row.get("properties"));
        long sum = Fingerprint.properties(properties);
        for (Object label : row.list("labels")) {
            sum += Fingerprint.label(Fingerprint.name(String.valueOf(label)));
        }
        for (Object each : row.list("edges")) {
            List<?> edge = (List<?>) each;
            sum += Fingerprint.edge(String.valueOf(edge.get(0)), (Long) edge.get(1), DriverValues.read(edge.get(2)));
        }
        out.instance((Long) requireNonNull(properties.get(Names.STEP_ID)), sum);
    }
}
