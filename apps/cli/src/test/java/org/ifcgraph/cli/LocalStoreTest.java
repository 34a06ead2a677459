package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.ifcgraph.cli.store.Engine;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.Jvm;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalStoreTest {
    private static final Path ENCODINGS = Fixtures.ifc("encodings.ifc");

    @TempDir
    Path folder;

    /** The sample, with properties whose names and values are hard on a writer. */
    private Path odd() throws IOException {
        List<String> names = List.of(
                "",
                "a.b",
                "`",
                "Area (m\\X\\B2): \"net\", {x}",
                "line\\X\\0Abreak",
                " \\\\u0060''",
                "x".repeat(5000),
                "W\\X\\E4rme");
        List<String> values = List.of(
                "SINGLEVALUE('%s',$,IFCLABEL(''),$)",
                "LISTVALUE('%s',$,(IFCLABEL('')),$)", "LISTVALUE('%s',$,(IFCREAL(1.E-7),IFCREAL(-0.)),$)");
        StringBuilder more = new StringBuilder();
        StringJoiner members = new StringJoiner(",");
        for (int i = 0; i < names.size(); i++) {
            more.append("#%d=IFCPROPERTY%s;"
                    .formatted(9000 + i, values.get(i % values.size()).formatted(names.get(i))));
            members.add("#" + (9000 + i));
        }
        more.append("#9100=IFCPROPERTYSET('s',$,'Odd',$,(" + members
                + "));#9101=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#130),#9100);");
        return Files.writeString(
                folder.resolve("odd.ifc"), Files.readString(Fixtures.sample()).replace("DATA;", "DATA;" + more));
    }

    /** The copies that others are compared with. */
    private void importOverBolt() throws IOException {
        Ran.onServer("import", ENCODINGS, odd(), "--replace", "--enrich").succeeded();
        Ran.onServer("import", Fixtures.sample(), "--replace").succeeded();
    }

    @AfterAll
    static void dropTheCopies() {
        Ran.onServer("drop", "encodings");
        Ran.onServer("drop", "odd");
    }

    @Test
    void theBulkWriterAFurtherImportAndBoltGiveTheSameGraph() throws IOException {
        Path store = folder.resolve("a store");
        importOverBolt();

        assertThat(run("import", ENCODINGS, odd(), "--enrich", "--store", roundabout("a store"))
                        .succeeded()
                        .err())
                .contains("2 models: writing nodes");
        try (Stream<Path> files = Files.walk(store)) {
            assertThat(files.mapToLong(file -> file.toFile().length()).sum())
                    .as("no space is reserved ahead")
                    .isLessThan(20 << 20);
        }
        run(
                        "import",
                        Fixtures.sample(),
                        "--model",
                        "further",
                        "--store",
                        Files.createSymbolicLink(folder.resolve("link"), store) + "/./")
                .succeeded();

        try (LocalStore opened = LocalStore.take(store).orElseThrow()) {
            Engine engine = opened.open();
            assertSameAsOverBolt(engine, "encodings", "encodings");
            assertSameAsOverBolt(engine, "odd", "odd");
            assertSameAsOverBolt(engine, "further", "sample");
            assertThat(engine.graph()
                            .read(Statement.of("SHOW INDEXES YIELD name, state WHERE state = 'ONLINE' RETURN name")))
                    .extracting(row -> row.string("name"))
                    .containsAll(Indexes.ALL.stream().map(Indexes.Index::name).toList());
            assertThatThrownBy(() -> engine.graph().read(Statement.of("CREATE ()")))
                    .isInstanceOfSatisfying(
                            DatabaseException.class,
                            refusal -> assertThat(refusal.code()).isEqualTo(Failures.READ_ONLY));
            run("models", "--wait=0", "--store", store).failed(1, "in use by another process");
            // A killed job's remains, and a constraint under which no job can start.
            engine.graph()
                    .write(Statement.of(
                            "CREATE (:IfcModel {name: 'left', loadId: 1, state: 'loading', formatVersion: 1})"));
            engine.graph().write(Statement.of("CREATE CONSTRAINT FOR (l:IfcImportLane) REQUIRE l.name IS UNIQUE"));
        }
        Ran models = run("models", "--store", store, "--format=json").succeeded();
        assertThat(models.err()).contains("'left' cannot be cleared");
        assertThat(models.json().findValuesAsText("enriched")).containsExactly("true", "false", "true");
    }

    @Test
    @Slow
    void neo4jAdminLoadsTheCsvIntoTheSameGraph() throws IOException {
        Path csv = folder.resolve("csv");
        Path home = Files.createDirectories(folder.resolve("home/conf")).getParent();
        importOverBolt();
        assertThat(run("import", ENCODINGS, odd(), "--enrich", "--csv", roundabout("csv"))
                        .succeeded()
                        .err())
                .contains("--overwrite-destination");
        assertThat(csv.resolve("import.args")).content().doesNotContain("overwrite");
        ProcessBuilder admin = Jvm.of(
                List.of("-Xmx1g"),
                "org.neo4j.cli.AdminTool",
                "database",
                "import",
                "full",
                "@import.args",
                "--",
                "neo4j");
        admin.environment().putAll(Map.of("NEO4J_HOME", home.toString(), "NEO4J_CONF", home + "/conf"));

        Ran.finish(admin.directory(csv.toFile())).succeeded();

        try (LocalStore opened = LocalStore.take(home).orElseThrow()) {
            Engine engine = opened.open();
            Files.readAllLines(csv.resolve("indexes.cypher"))
                    .forEach(statement -> engine.graph().write(Statement.of(statement)));
            assertSameAsOverBolt(engine, "encodings", "encodings");
            assertSameAsOverBolt(engine, "odd", "odd");
        }
        run("import", ENCODINGS, "--csv", csv).failed(1, "not empty");
    }

    /** After a link, ".." is the parent of its target. */
    private String roundabout(String name) throws IOException {
        Path link = Files.createDirectories(folder.resolve("deep/er")).resolve("link");
        return Files.createSymbolicLink(link, folder.resolve("deep")) + "/../not there/.././" + name + "/";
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
