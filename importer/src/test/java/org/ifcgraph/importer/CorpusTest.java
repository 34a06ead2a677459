package org.ifcgraph.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.internal.bulk.BulkWriter;
import org.ifcgraph.importer.internal.bulk.CopiedData;
import org.ifcgraph.importer.internal.bulk.NewLoad;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;

/** The public models from real exporters, all in one store from the bulk writer. */
class CorpusTest {
    @TempDir
    static Path home;

    private static final Map<String, ImportReport> REPORTS = new HashMap<>();
    private static DatabaseManagementService service;
    private static Graph graph;

    @BeforeAll
    static void importThemAll() {
        Destination bulk = new Destination() {
            @Override
            public boolean takesAllAtOnce() {
                return true;
            }

            @Override
            public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
                return BulkWriter.write(
                        Config.defaults(GraphDatabaseSettings.neo4j_home, home),
                        CopiedData.NOTHING,
                        plans.stream().map(NewLoad::of).toList(),
                        listener);
            }
        };
        new ImportRun(bulk, ImportOptions.defaults(), ImportListener.NONE)
                .run(Input.find(List.of(Fixtures.shared("corpus"))))
                .forEach(report ->
                        REPORTS.put(Path.of(report.source()).getFileName().toString(), report));
        service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .build();
        EngineIndexes.create(service.database("neo4j"));
        graph = new EngineGraph(service.database("neo4j"));
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.shutdown();
        }
    }

    static List<String> models() throws IOException {
        return Files.readAllLines(Fixtures.shared("corpus/expected.tsv")).stream()
                .skip(1)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelImportsWithItsCountsAndExportsWhole(String line, @TempDir Path scratch) throws IOException {
        String[] expected = line.split("\t");
        ImportReport report = REPORTS.get(expected[0]);

        Row counted =
                graph.read(Statement.of("""
                MATCH (n:IfcInstance {model: $model}) WHERE n.stepId >= 0
                WITH [(n)-[r]->() | r.inverse IS NULL] AS forward
                RETURN count(*), sum(size([one IN forward WHERE one])), sum(size([one IN forward WHERE NOT one]))""").with("model", report.model())).get(0);

        assertThat(counted.values()).containsExactly(report.instances(), report.forwardEdges(), report.inverseEdges());
        assertThat(report.instances()).isEqualTo(Long.parseLong(expected[2]));
        if (!expected[3].isEmpty()) {
            assertThat(List.of(report.forwardEdges(), report.inverseEdges()))
                    .containsExactly(Long.parseLong(expected[3]), Long.parseLong(expected[4]));
        }
        RoundTrip.assertExportMatches(graph, report.model(), Path.of(report.source()), scratch);
    }
}
