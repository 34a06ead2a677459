package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;

/** What the importer's tests share. */
public final class Imports {
    public static final Graph GRAPH = Graph.of(TestNeo4j.driver());
    public static final IfcImporter IMPORTER = IfcImporter.of(GRAPH);
    public static final ImportOptions OPTIONS = ImportOptions.defaults();

    private Imports() {}

    /** Imports IFC4 instances, and replaces any model of that name. */
    public static ImportReport load(String model, String instances) {
        return load(model, Fixtures.file("IFC4", instances).getBytes(UTF_8), OPTIONS.withReplace(true));
    }

    public static ImportReport load(String model, byte[] file, ImportOptions options) {
        return IMPORTER.load(new ByteArrayInputStream(file), "test.ifc", options.withModel(model), ImportListener.NONE);
    }

    /** A Cypher expression over the node n. */
    public static Object value(String model, long stepId, String expression) {
        return single("MATCH (n:IfcInstance {model: $model, stepId: " + stepId + "}) RETURN " + expression, model);
    }

    public static Object single(String cypher, String model) {
        List<Row> rows = GRAPH.write(Statement.of(cypher).with("model", model));
        assertThat(rows).hasSize(1);
        return rows.get(0).values().get(0);
    }

    public static String export(String model) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            IMPORTER.export(model, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(UTF_8);
    }

    public static void assertExportMatches(String model, Path source, Path scratch) throws IOException {
        RoundTrip.assertExportMatches(GRAPH, model, source, scratch);
    }
}
