package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.assertExportMatches;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.engine.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The public models from real exporters. */
class CorpusTest {
    static List<String> models() throws IOException {
        return Fixtures.hasShared()
                ? Files.readAllLines(Fixtures.shared("corpus/expected.tsv")).stream()
                        .skip(1)
                        .toList()
                : List.of("");
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelImportsWithItsCountsAndExportsWhole(String line, @TempDir Path scratch) throws IOException {
        String[] expected = line.split("\t");
        Path file = Fixtures.shared("corpus/" + expected[0]);

        ImportReport report =
                IfcImporter.of(new EngineGraph(TestNeo4j.embedded())).load(file);

        Row counted =
                GRAPH.read(Statement.of("""
                MATCH (n:IfcInstance {model: $model}) WHERE n.stepId >= 0
                RETURN count(n), sum(COUNT { (n)-[r]->() WHERE r.inverse IS NULL }), sum(COUNT { (n)-[{inverse: true}]->() })""").with("model", report.model())).get(0);
        assertThat(counted.values()).containsExactly(report.instances(), report.forwardEdges(), report.inverseEdges());
        assertThat(report.instances()).isEqualTo(Long.parseLong(expected[2]));
        if (!expected[3].isEmpty()) {
            assertThat(List.of(report.forwardEdges(), report.inverseEdges()))
                    .containsExactly(Long.parseLong(expected[3]), Long.parseLong(expected[4]));
        }
        assertExportMatches(report.model(), file, scratch);
    }
}
