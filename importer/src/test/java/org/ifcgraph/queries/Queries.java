package org.ifcgraph.queries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.OPTIONS;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.internal.engine.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.Imports;

/** Imports the models of the query tests, and runs queries on them. */
final class Queries {
    /** Long enough that all names share one plan: Neo4j plans again for a string of ten characters or fewer. */
    private static final String PREFIX = "named-queries-";

    /** The engine's writer plans no Cypher, which saves seconds on files with many entities. Queries go over Bolt. */
    private static final IfcImporter IMPORTER =
            System.getProperty("ifcgraph.server", "").isBlank()
                    ? IfcImporter.of(new EngineGraph(TestNeo4j.embedded()))
                    : Imports.IMPORTER;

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
