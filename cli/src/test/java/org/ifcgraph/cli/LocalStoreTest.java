package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cli.store.Engine;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.Failures;
import org.ifcgraph.cypher.internal.Indexes;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStoreTest {
    private static final Path ENCODINGS = Fixtures.ifc("encodings.ifc");

    @TempDir
    Path folder;

    @Test
    void theBulkWriterAFurtherImportAndBoltGiveTheSameGraph() throws IOException {
        Path store = folder.resolve("a store");
        Ran.onServer("import", ENCODINGS, Fixtures.sample(), "--replace").succeeded();

        assertThat(run("import", ENCODINGS, Fixtures.sample(), "--store", store)
                        .succeeded()
                        .err())
                .contains("2 models: writing nodes");
        try (Stream<Path> files = Files.walk(store)) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum())
                    .as("no space is reserved ahead")
                    .isLessThan(20 << 20);
        }
        run("import", Fixtures.sample(), "--model", "further", "--store", store).succeeded();

        try (LocalStore opened = LocalStore.take(store).orElseThrow()) {
            Engine engine = opened.open();
            assertSameAsOverBolt(engine, "encodings", "encodings");
            assertSameAsOverBolt(engine, "sample", "sample");
            assertSameAsOverBolt(engine, "further", "sample");
            assertThat(engine.graph()
                            .read(Statement.of("SHOW INDEXES YIELD name, state WHERE state = 'ONLINE' RETURN name")))
                    .extracting(row -> row.string("name"))
                    .containsAll(Indexes.ALL.stream().map(Indexes.Index::name).toList());
            assertThatThrownBy(() -> engine.graph().read(Statement.of("CREATE ()")))
                    .isInstanceOfSatisfying(
                            DatabaseException.class,
                            refusal -> assertThat(refusal.code()).isEqualTo(Failures.READ_ONLY));
            run("models", "--store", store).failed(1, "in use by another process");
        }
    }

    @Test
    void neo4jAdminLoadsTheCsvIntoTheSameGraph() throws IOException {
        Path csv = folder.resolve("csv");
        Path home = Files.createDirectories(folder.resolve("home/conf")).getParent();
        Ran.onServer("import", ENCODINGS, Fixtures.sample(), "--replace").succeeded();
        run("import", ENCODINGS, Fixtures.sample(), "--csv", csv).succeeded();
        ProcessBuilder admin =
                Ran.jvm("org.neo4j.cli.AdminTool", "database", "import", "full", "@import.args", "--", "neo4j");
        admin.environment().putAll(Map.of("NEO4J_HOME", home.toString(), "NEO4J_CONF", home + "/conf"));

        Ran.finish(admin.directory(csv.toFile())).succeeded();

        try (LocalStore opened = LocalStore.take(home).orElseThrow()) {
            Engine engine = opened.open();
            Files.readAllLines(csv.resolve("indexes.cypher"))
                    .forEach(statement -> engine.graph().write(Statement.of(statement)));
            assertSameAsOverBolt(engine, "encodings", "encodings");
            assertSameAsOverBolt(engine, "sample", "sample");
        }
        run("import", ENCODINGS, "--csv", csv).failed(1, "not empty");
    }

    private static void assertSameAsOverBolt(Engine engine, String local, String remote) {
        assertThat(GraphDump.of(engine.database(), local))
                .isNotEmpty()
                .isEqualTo(GraphDump.of(TestNeo4j.driver(), remote));
    }

    @Test
    void aBadFileOrAMereLookMakesNoStore() throws IOException {
        Path store = folder.resolve("store");
        Path cut = Files.writeString(
                folder.resolve("cut.ifc"), Files.readString(Fixtures.sample()).substring(0, 3000));

        run("import", cut, "--store", store).failed(1, "cut.ifc, line ", "cut off");
        run("resolve", "\\IfcWall", "--store", store).failed(1, "no store in");

        assertThat(store).doesNotExist();
    }

    @Test
    void aFolderThatHoldsAnythingElseIsLeftAlone() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "mine");

        run("import", ENCODINGS, "--store", folder).failed(1, "not empty");

        assertThat(folder.toFile().listFiles()).containsExactly(notes.toFile());
    }
}
