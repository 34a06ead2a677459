package org.ifcgraph.importer.internal.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.api.DatabaseManagementService;
import org.neo4j.dbms.api.DatabaseManagementServiceBuilder;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

class BulkIndexesTest {
    @TempDir
    Path home;

    @Test
    void aNewStoreComesWithIndexesThatHoldWhatItsNodesHold() {
        Config config = Config.newBuilder()
                .set(GraphDatabaseSettings.neo4j_home, home)
                .set(GraphDatabaseSettings.pagecache_memory, 64L << 20)
                .build();
        BulkWriter.write(
                config,
                CopiedData.NOTHING,
                List.of(
                        load("bäu", Fixtures.sample()),
                        load("odd", Fixtures.root().resolve("src-test-fixtures/format-1/format-1.ifc"))),
                (model, phase, fraction) -> {});

        DatabaseManagementService service = new DatabaseManagementServiceBuilder(home)
                .setConfig(GraphDatabaseSettings.udc_enabled, false)
                .setConfig(GraphDatabaseSettings.preallocate_logical_logs, false)
                .build();
        try (Transaction transaction = service.database("neo4j").beginTx()) {
            for (Indexes.Index index : Indexes.ALL.subList(0, 3)) {
                assertThat(transaction
                                .schema()
                                .getIndexState(transaction.schema().getIndexByName(index.name())))
                        .isEqualTo(org.neo4j.graphdb.schema.Schema.IndexState.ONLINE);
                List<Node> indexed = transaction.findNodes(Label.label(index.label())).stream()
                        .filter(node -> index.properties().stream().allMatch(node::hasProperty))
                        .toList();
                assertThat(indexed)
                        .isNotEmpty()
                        .allSatisfy(node -> assertThat(transaction
                                        .findNodes(
                                                Label.label(index.label()),
                                                node.getProperties(
                                                        index.properties().toArray(String[]::new)))
                                        .stream())
                                .contains(node));
            }
        } finally {
            service.shutdown();
        }
        assertThat(home.resolve("logs/debug.log"))
                .content()
                .contains("IndexingService")
                .doesNotContain("re-population", "name='ifcgraph");
    }

    private static NewLoad load(String name, Path file) {
        Mapping mapping = new Mapping(
                StepFile.scan(new StepSource(file, name, null), header -> {}, fraction -> {}), Schemas.named("IFC4"));
        return NewLoad.of(new ModelPlan(name, name, "", "", ImportOptions.defaults(), mapping));
    }
}
