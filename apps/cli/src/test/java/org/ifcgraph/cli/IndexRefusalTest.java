package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A value that is too large for a user's index is refused in every way of writing, and the store stays whole. */
class IndexRefusalTest {
    private static final String CREATE_INDEX = "CREATE INDEX lists FOR (n:IfcPropertyListValue) ON (n.ListValues)";
    private static final Path LONG_LAST = Fixtures.ifc("store/long-text-in-list.ifc");
    private static final Path LONG_FIRST = Fixtures.ifc("store/long-text-first.ifc");
    private static final String[] REFUSAL = {"The index 'lists' refuses IfcPropertyListValue #100 on line", "ListValues"
    };

    @TempDir
    Path folder;

    private Path shortened() throws IOException {
        return Files.writeString(
                folder.resolve("short.ifc"), Files.readString(LONG_LAST).replaceAll("x{100,}", "x"));
    }

    @Test
    void aLocalStoreRefusesItInPlaceAsAChangeAndInARebuild() throws IOException {
        String store = "--store=" + folder.resolve("store");
        Ran.run("import", shortened(), store).succeeded();
        Ran.run("query", "--write", CREATE_INDEX, store).succeeded();

        Ran inPlace = Ran.run("import", LONG_LAST, LONG_FIRST, store);
        inPlace.failed(1, REFUSAL);
        assertThat(inPlace.err()).contains("2 failed");
        Ran.run("import", LONG_LAST, "--model=short", "--replace", store).failed(1, REFUSAL);
        Ran.in(Map.of("IFCGRAPH_REBUILD", "always"), 0, "import", LONG_LAST, store)
                .failed(1, REFUSAL);

        assertThat(Ran.run(
                                "query",
                                "MATCH (n:IfcPropertyListValue) RETURN n.model, n.ListValues[1]",
                                "--format=csv",
                                store)
                        .succeeded()
                        .out()
                        .lines()
                        .skip(1))
                .containsExactly("short,x");
    }

    @Test
    void aServerRefusesItInAnImportAChangeAShortcutAndAStatement() throws IOException {
        Ran.onServer("import", shortened(), "--model=indexed").succeeded();
        Ran.onServer("import", LONG_LAST, "--model=indexed shortcut").succeeded();
        Ran.onServer("query", "--write", "CREATE INDEX notes FOR (n:IfcBuildingStorey) ON (n.`P.Notes`)")
                .succeeded();
        try {
            Ran.onServer("enrich", "--model=indexed shortcut")
                    .failed(1, "The index 'notes' refuses IfcBuildingStorey #15");
            Ran.onServer("drop", "indexed shortcut").succeeded();
            Ran.onServer("import", LONG_LAST, "--enrich").failed(1, "The index 'notes' refuses IfcBuildingStorey #15");
            Ran.onServer("query", "--write", CREATE_INDEX).succeeded();
            Ran.onServer("import", LONG_FIRST).failed(1, REFUSAL);
            Ran.onServer("import", LONG_LAST, "--model=indexed", "--replace").failed(1, REFUSAL);
            Ran.onServer(
                            "query",
                            "--write",
                            "CREATE (:IfcPropertyListValue {ListValues: $text})",
                            "-Ptext=" + "x".repeat(20_000))
                    .failed(1, "The index 'lists'");
        } finally {
            Ran.onServer("query", "--write", "DROP INDEX notes");
            Ran.onServer("query", "--write", "DROP INDEX lists IF EXISTS");
            Ran.onServer("drop", "indexed");
        }
    }

    /** Release 1.2 let the value through. These are the steps of "Rescuing a store" in the manual. */
    @Test
    @Slow
    void aStoreThatAnEarlierReleaseDamagedCanBeRescued() throws IOException {
        Path home =
                ReleasesTest.unpack(Files.newInputStream(ReleasesTest.fixture("1.2.0", "damaged-store.zip")), folder);
        Ran.run("models", "--store", home).failed(1, "Rescuing a store");

        Files.move(home.resolve("data/databases/neo4j/schema/index/range-1.0"), folder.resolve("set aside"));
        Ran.run("query", "--write", "DROP INDEX lists", "--store", home).succeeded();

        assertThat(Ran.run("export", "desk-on-ground", "--store", home)
                        .succeeded()
                        .out())
                .contains("'Desk'");
    }
}
