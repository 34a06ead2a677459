package org.ifcgraph.objects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;

/** Puts models into the shared Neo4j. */
final class Stores {
    static final Graph BOLT = Graph.of(TestNeo4j.driver());
    static final Graph LOCAL = TestNeo4j.isHarness() ? new EngineGraph(TestNeo4j.embedded()) : BOLT;

    private Stores() {}

    /** Imports a file unless that has been done, and gives the model's name. */
    static String load(Path file) {
        return IfcImporter.of(LOCAL)
                .load(file, ImportOptions.defaults().withReplace(true).withGeometry(false))
                .model();
    }

    static String load(String model, String schema, String instances) {
        InputStream file = new java.io.ByteArrayInputStream(
                Fixtures.file(schema, instances).getBytes(UTF_8));
        return IfcImporter.of(LOCAL)
                .load(file, model + ".ifc", ImportOptions.defaults().withReplace(true), ImportListener.NONE)
                .model();
    }

    static Object ask(String model, String cypher) {
        return BOLT.write(Statement.of(cypher).with("model", model))
                .get(0)
                .values()
                .get(0);
    }

    static String export(String model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IfcImporter.of(BOLT).export(model, out);
        return out.toString(UTF_8);
    }

    /** One object, which must be the same over Bolt and on the engine. */
    static IfcObject object(String model, long stepId) {
        IfcObject object = IfcObjects.of(BOLT, model).withStepId(stepId).orElseThrow();
        assertThat(IfcObjects.of(LOCAL, model).withStepId(stepId)).contains(object);
        return object;
    }

    static List<IfcObject> all(Graph graph, String model, String type) {
        try (Stream<IfcObject> objects = IfcObjects.of(graph, model).ofType(type)) {
            return objects.toList();
        }
    }

    /** Each property as key=values, each value with its unit. */
    static List<String> properties(IfcObject object, UnaryOperator<Datum> form) {
        return object.properties().stream()
                .map(property -> property.key() + "="
                        + property.values().stream()
                                .map(form)
                                .map(datum -> datum.value()
                                        + datum.unit()
                                                .map(unit -> " " + unit.symbol())
                                                .orElse(""))
                                .collect(Collectors.joining("; ")))
                .toList();
    }

    /** A relationship with a GlobalId of its own. */
    static String rel(int stepId, String entity, String ends) {
        return "#%d=IFCREL%s('r%d',$,$,$,%s);\n".formatted(stepId, entity, stepId, ends);
    }
}
