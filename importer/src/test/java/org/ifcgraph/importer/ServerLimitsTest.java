package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.IMPORTER;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.export;
import static org.ifcgraph.importer.Imports.load;
import static org.ifcgraph.importer.Imports.single;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.internal.job.Pages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** Jobs on a server that is short of memory, has indexes of its own, or withholds a privilege. */
class ServerLimitsTest {
    private static final String POINTS = "#%d=IFCCARTESIANPOINTLIST3D((" + "(1.,2.,3.),".repeat(1199) + "(1.,2.,3.)));";

    private static String each(int from, int to, String instance) {
        return IntStream.range(from, to).mapToObj(instance::formatted).collect(Collectors.joining("\n"));
    }

    @Test
    void aPageIsBoundedByItsBytes() {
        load("heavy", each(1, 301, POINTS));
        List<List<Long>> pages = new ArrayList<>();

        Pages.withRelationships(GRAPH::read, "heavy", 1).forEach(pages::add);

        assertThat(pages)
                .allMatch(page -> page.size() * 3600L * Double.BYTES <= Pages.BYTES)
                .hasSizeLessThan(10);
        assertThat(pages.stream().flatMap(List::stream))
                .isEqualTo(LongStream.range(1, 301).boxed().toList());
        assertThat(export("heavy").lines().filter(line -> line.startsWith("#")))
                .hasSize(300)
                .doesNotHaveDuplicates();
        IMPORTER.drop("heavy");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void jobsGoOnWithSmallerTransactionsWhenTheMemoryLimitIsMet(boolean onEngine) {
        GraphDatabaseAPI database = (GraphDatabaseAPI) TestNeo4j.embedded();
        IfcImporter importer = onEngine ? IfcImporter.of(new EngineGraph(database)) : IMPORTER;
        Config config = database.getDependencyResolver().resolveDependency(Config.class);
        byte[] file = Fixtures.file(
                        "IFC4",
                        each(1, 61, POINTS) + "#99=IFCCARTESIANPOINT((0.,0.));"
                                + each(100, 4100, "#%d=IFCVERTEXPOINT(#99);"))
                .getBytes(UTF_8);
        config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 3L << 20, "test");
        try {
            importer.load(new ByteArrayInputStream(file), "tight.ifc", OPTIONS, ImportListener.NONE);
            assertThat(export("tight").lines().filter(line -> line.endsWith("(#99);")))
                    .hasSize(4000);
            importer.drop("tight");
        } finally {
            config.setDynamic(GraphDatabaseSettings.memory_transaction_max_size, 0L, "test");
        }

        assertThat(single("MATCH (n:IfcInstance {model: $model}) RETURN count(n)", "tight"))
                .isEqualTo(0L);
    }

    @Test
    void aUsersFailedIndexIsNotWaitedForAndAnEquivalentOneServes() {
        load("indexed", "#1=IFCVERTEX();");
        GRAPH.write(Statement.of("CREATE (:Unindexable {text: $text})").with("text", "x".repeat(20_000)));
        run(
                "DROP INDEX ifcgraph_root_global_id",
                "DROP INDEX ifcgraph_model",
                "CREATE INDEX mine FOR (n:IfcRoot) ON (n.GlobalId)",
                "CREATE INDEX ifcgraph_model FOR (n:Unindexable) ON (n.text)");
        try {
            load("indexed", "#2=IFCVERTEX();");

            assertThat(GRAPH.write(Statement.of("SHOW INDEXES YIELD name, state WHERE state = 'ONLINE' RETURN name")))
                    .extracting(row -> row.string("name"))
                    .contains("mine", "ifcgraph_model_2")
                    .doesNotContain("ifcgraph_root_global_id", "ifcgraph_model");
        } finally {
            run(
                    "DROP INDEX mine",
                    "DROP INDEX ifcgraph_model",
                    "DROP INDEX ifcgraph_model_2 IF EXISTS",
                    "MATCH (n:Unindexable) DELETE n");
            Indexes.ensure(GRAPH);
        }
    }

    private static void run(String... statements) {
        Stream.of(statements).map(Statement::of).forEach(GRAPH::write);
    }

    /** Community has no roles, but its engine refuses in the words that Enterprise uses. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            WRITE       | SHOW INDEXES                                                 | SHOW INDEX.
            TOKEN_WRITE | CREATE INDEX FOR (n:IfcModel) ON (n.state)                   | CREATE INDEX.
            TOKEN_WRITE | CREATE CONSTRAINT FOR (n:IfcModel) REQUIRE n.state IS UNIQUE | CREATE CONSTRAINT.
            WRITE       | CREATE (:NeverSeenBefore)                                    | CREATE NEW NODE LABEL
            WRITE       | CREATE ({neverSeenBefore: 1})                                | CREATE NEW PROPERTY NAME
            READ        | CREATE (:IfcModel)                                           | CREATE (part of WRITE)
            READ        | MATCH (m:IfcModel) SET m.state = 'x'                         | SET PROPERTY
            """)
    void aMissingPrivilegeIsNamed(AccessMode.Static rights, String cypher, String privilege) {
        load("privileged", "#1=IFCVERTEX();");
        GraphDatabaseAPI database = (GraphDatabaseAPI) TestNeo4j.embedded();
        try (Transaction transaction = database.beginTransaction(
                KernelTransaction.Type.EXPLICIT,
                SecurityContext.authDisabled(
                        rights, ClientConnectionInfo.EMBEDDED_CONNECTION, database.databaseName()))) {
            assertThatThrownBy(() -> transaction.execute(cypher).resultAsString())
                    .satisfies(refusal -> assertThat(Failures.of("Neo.ClientError.Security.Forbidden", refusal))
                            .hasMessageContaining("needs the privilege " + privilege));
        }
    }
}
