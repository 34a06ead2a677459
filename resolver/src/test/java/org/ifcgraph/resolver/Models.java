package org.ifcgraph.resolver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;

/** What the resolver's tests share. */
final class Models {
    static final Graph GRAPH = Graph.of(TestNeo4j.driver());
    static final IfcResolver RESOLVER = IfcResolver.of(GRAPH);

    private Models() {}

    /** Imports a file unless that has been done, and gives the model's name. */
    static String load(Path file) {
        return importer().load(file, ImportOptions.defaults().withReplace(true)).model();
    }

    static String load(String model, String schema, String instances) {
        return load(model, schema, instances, ImportOptions.defaults());
    }

    static String load(String model, String schema, String instances, ImportOptions options) {
        InputStream file =
                new ByteArrayInputStream(Fixtures.file(schema, instances).getBytes(UTF_8));
        return importer()
                .load(file, model + ".ifc", options.withReplace(true), ImportListener.NONE)
                .model();
    }

    private static IfcImporter importer() {
        return IfcImporter.of(TestNeo4j.isHarness() ? new EngineGraph(TestNeo4j.embedded()) : GRAPH);
    }

    /** The values of one root, each as type:text. */
    static String values(String model, long root, String path) {
        return RESOLVER.resolve(IfcReference.parse(path), Roots.stepIds(root).in(model)).single().values().stream()
                .map(value -> value.type() + ":" + value.text())
                .collect(Collectors.joining(" "));
    }
}
