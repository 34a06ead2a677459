package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.diff.Change;
import org.ifcgraph.diff.IfcDiff;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Session;

/** It tests the library, and is here to share a Neo4j that is already running. */
class DiffSourcesTest {
    private static final Path MONDAY = Fixtures.ifc("revisions/monday.ifc");
    private static final Path FRIDAY = Fixtures.ifc("revisions/friday.ifc");

    @Test
    void filesAndStoredModelsGiveTheSameHoweverTheyAreRead() {
        List<String> files = lines(IfcFile.read(MONDAY), IfcFile.read(FRIDAY));
        assertThat(files).hasSize(4);
        Graph bolt = Graph.of(TestNeo4j.driver());
        load(bolt, MONDAY, "diff-monday");
        load(bolt, FRIDAY, "diff-friday");
        assertThat(week(bolt)).isEqualTo(files);
        assertThat(lines(IfcFile.read(MONDAY), ModelSource.of(bolt, "diff-monday")))
                .isEmpty();
        try (Session session = TestNeo4j.driver().session()) {
            List<String> readOnly = session.executeRead(transaction -> week(Graph.in(transaction)));
            assertThat(readOnly).isEqualTo(files);
        }
        if (TestNeo4j.isHarness()) {
            assertThat(week(new EngineGraph(TestNeo4j.embedded()))).isEqualTo(files);
        }

        ModelSource stale = ModelSource.of(bolt, "diff-monday");
        load(bolt, FRIDAY, "diff-monday");
        assertThatThrownBy(() -> lines(stale, IfcFile.read(FRIDAY)))
                .isInstanceOf(IfcGraphException.class)
                .hasMessageContaining("diff-monday");
        Stream.of("diff-monday", "diff-friday").forEach(IfcImporter.of(bolt)::drop);
    }

    private static void load(Graph graph, Path file, String model) {
        IfcImporter.of(graph)
                .load(file, ImportOptions.defaults().withModel(model).withReplace(true));
    }

    private static List<String> week(Graph graph) {
        return lines(ModelSource.of(graph, "diff-monday"), ModelSource.of(graph, "diff-friday"));
    }

    private static List<String> lines(ModelSource old, ModelSource recent) {
        return IfcDiff.of(old, recent).compare().changes().stream()
                .map(Change::toString)
                .toList();
    }
}
