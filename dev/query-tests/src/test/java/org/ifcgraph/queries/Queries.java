package org.ifcgraph.queries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;

/** Imports the models of the query tests, and runs queries on them. */
final class Queries {
    static final Graph GRAPH = Graph.of(TestNeo4j.driver());
    static final ImportOptions OPTIONS = ImportOptions.defaults();

    /** Long enough that all names share one plan: Neo4j plans again for a string of ten characters or fewer. */
    private static final String PREFIX = "named-queries-";

    /** The engine's writer plans no Cypher, which saves seconds on files with many entities. Queries go over Bolt. */
    private static final IfcImporter IMPORTER =
            System.getProperty("ifcgraph.server", "").isBlank()
                    ? IfcImporter.of(new EngineGraph(TestNeo4j.embedded()))
                    : IfcImporter.of(GRAPH);

    private static final Map<Path, String> IMPORTED = new ConcurrentHashMap<>();

    private Queries() {}

    /** Imports a file once, and gives its model's name. */
    static String imported(Path file) {
        return IMPORTED.computeIfAbsent(
                file,
                key -> IMPORTER.load(
                                file,
                                OPTIONS.withModel(PREFIX + file.getFileName()).withReplace(true))
                        .model());
    }

    static String enriched(Path file) {
        return IMPORTER.load(
                        file,
                        OPTIONS.withModel(PREFIX + "enriched-" + file.getFileName())
                                .withReplace(true)
                                .withEnrich(true))
                .model();
    }

    static String withoutGeometry(Path file) {
        return IMPORTER.load(
                        file,
                        OPTIONS.withModel(PREFIX + "bare-" + file.getFileName())
                                .withReplace(true)
                                .withGeometry(false))
                .model();
    }

    static String sample() {
        return imported(Fixtures.sample());
    }

    /** Imports instances that need not be valid, and gives the model's name. */
    static String model(String name, String edition, String instances) {
        return load(name, Fixtures.file(edition, instances), OPTIONS.withSchema(edition));
    }

    /** Imports the text of a file, and gives the model's name. */
    static String load(String name, String file, ImportOptions options) {
        ImportOptions named = options.withModel(PREFIX + name).withReplace(true);
        return IMPORTER.load(new ByteArrayInputStream(file.getBytes(UTF_8)), "test.ifc", named, ImportListener.NONE)
                .model();
    }

    static Object single(String cypher, String model) {
        return GRAPH.read(Statement.of(cypher).with("model", model))
                .get(0)
                .values()
                .get(0);
    }

    static Answer ask(String model, String query, Object... namesAndValues) {
        Map<String, Object> arguments = new HashMap<>();
        arguments.put("model", model);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            arguments.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        List<Row> rows = GRAPH.read(NamedQuery.named(query).bind(arguments));
        if (model != null) {
            assertThat(rows).allSatisfy(row -> assertThat(row.get("model")).isEqualTo(model));
        }
        return new Answer(rows);
    }
}
