package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UnsharedJobTest {
    private static final int POINTS = 2_000;

    @Test
    void aJobOnAnUnsharedEngineWritesTheSameGraphAndDropsAllOfIt(@TempDir Path folder) throws IOException {
        // Several batches, whose lines lead to a hub, to their neighbour and to the other half.
        String instances = IntStream.range(0, POINTS)
                .mapToObj(n -> "#%d=IFCCARTESIANPOINT((%d.,0.)); /* %s */ #%d=IFCPOLYLINE((#1,#%d,#%d));"
                        .formatted(2 * n + 1, n, "-".repeat(600), 2 * n + 2, 2 * n + 1, 2 * (POINTS - n) - 1))
                .collect(Collectors.joining("\n"));
        Path file = Files.writeString(folder.resolve("lines.ifc"), Fixtures.file("IFC4", instances));
        EngineGraph engine = new EngineGraph(TestNeo4j.embedded());
        IfcImporter.of(engine).load(file, Imports.OPTIONS.withModel("locked"));
        GraphDestination alone = new GraphDestination(EngineGraph.unshared(engine.database()));

        assertThat(new ImportRun(alone, Imports.OPTIONS.withModel("unshared"), ImportListener.NONE)
                        .run(List.of(Input.of(file))))
                .extracting(ImportReport::status)
                .containsExactly(ImportReport.Status.IMPORTED);
        List<String> expected = GraphDump.of(engine.database(), "locked");
        assertThat(GraphDump.of(engine.database(), "unshared"))
                .hasSizeGreaterThan(POINTS)
                .isEqualTo(expected);

        alone.drop("unshared", false, ImportListener.NONE);
        alone.drop("locked", false, ImportListener.NONE);
        for (String model : List.of("unshared", "locked")) {
            assertThat(Imports.single("MATCH (n) WHERE $model IN [n.model, n.name] RETURN count(n)", model))
                    .isEqualTo(0L);
        }
    }
}
