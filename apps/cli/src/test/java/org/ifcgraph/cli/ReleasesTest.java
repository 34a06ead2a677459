package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.tools.ToolProvider;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.Jvm;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What earlier releases left behind. Each folder of {@code src-test-fixtures/releases} has a store that the release
 * wrote, the answers that it gave there, and its API. They never change.
 */
class ReleasesTest {
    private static final String FIRST_RELEASE = "546ab54";
    private static final String SHORTCUTS =
            "MATCH (d:IfcDoor {model: 'sample'})-[:onStorey]->(s) WHERE d.`Pset_DoorCommon.FireRating` = 'EI30' RETURN s.Name, d.Name";

    private static List<String> plainGraph;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "1.3.0"})
    void itsStoreGivesTheSameAnswersAndCanBeEnriched(String release) throws IOException {
        Path home = unpack(Files.newInputStream(fixture(release, "store.zip")));
        String answers = corrected(Files.readString(fixture(release, "answers.txt")));
        for (String transcript : answers.substring(2).split("(?m)^\\$ ")) {
            String command = transcript.lines().findFirst().orElseThrow();
            Ran ran = Ran.run(Stream.concat(Stream.of(command.split("\t")), Stream.of("--store", home))
                    .toArray());
            assertThat(ran.out())
                    .as("%s%n%s", command, ran.err())
                    .isEqualToNormalizingNewlines(transcript.substring(command.length() + 1));
        }

        List<String> stored = graph(home);
        Ran.run("enrich", "--model=sample", "--store", home).succeeded();
        assertThat(Ran.run("query", SHORTCUTS, "--format=csv", "--store", home).out())
                .contains("Ground floor,Entrance door");
        Ran.run("enrich", "--model=sample", "--remove", "--store", home).succeeded();
        assertThat(graph(home)).containsExactlyElementsOf(release.equals("1.0.0") ? stored : plainGraph());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "1.3.0"})
    void itsModelIsUpdatedToWhatAFreshImportGives(String release) throws IOException {
        Path home = unpack(Files.newInputStream(fixture(release, "store.zip")));
        Path revisions = Files.createDirectory(folder.resolve("revisions"));
        String text = Files.readString(Fixtures.sample()).replace("'EI30'", "'EI90'");
        Files.writeString(revisions.resolve("sample.ifc"), text);
        Files.writeString(revisions.resolve("twin.ifc"), text);

        Ran ran = Ran.run("import", revisions, "--replace", "--enrich", "--format=csv", "--store", home);

        assertThat(ran.succeeded().out()).contains(",CHANGES,0,1,0");
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            assertThat(GraphDump.of(store.open().database(), "sample"))
                    .isEqualTo(GraphDump.of(store.open().database(), "twin").stream()
                            .map(line -> line.replace("twin.ifc", "sample.ifc"))
                            .toList());
        }
    }

    @Test
    void theEditsAndTheClashesOfAStoreCarryOn() throws IOException {
        Path home = unpack(Files.newInputStream(fixture("1.3.0", "store.zip")));
        Path heating = Fixtures.root().resolve("src-test-fixtures/network/heating-shapes-only.ifc");

        Ran.run("import", heating, "--model=heating", "--replace", "--force", "--store", home)
                .succeeded();

        assertThat(Ran.run("export", "heating", "--store", home).succeeded().out())
                .contains("'Handover'");
        assertThat(Ran.run("clash", "--model", "frame", "fit-out", "--record=weekly", "--format=csv", "--store", home)
                        .out())
                .contains("APPROVED", "ACTIVE")
                .doesNotContain("NEW");
    }

    /** Release 1.2 started the route from the lounge in a column, and the route from the hall under the stair. */
    private static String corrected(String answers) {
        return answers.replace("\"metres\":12.15,", "\"metres\":12.12,")
                .replace("\"metres\":16.68,", "\"metres\":16.59,");
    }

    /** The sample as the first release stored it. */
    private List<String> plainGraph() throws IOException {
        if (plainGraph == null) {
            plainGraph = graph(unpack(Files.newInputStream(fixture("1.0.0", "store.zip"))));
        }
        return plainGraph;
    }

    private static List<String> graph(Path home) {
        try (LocalStore store = LocalStore.take(home).orElseThrow()) {
            return GraphDump.of(store.open().database(), "sample");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0", "1.2.0", "1.3.0"})
    void allOfItsApiIsStillThere(String release) throws IOException {
        assertThat(Files.readAllLines(Fixtures.root().resolve("apps/cli/src/test/resources/api.txt")))
                .containsAll(Files.readAllLines(fixture(release, "api.txt")));
    }

    @Test
    void aProgramThatWasCompiledAgainstTheFirstReleaseRuns() throws IOException {
        Path archive = folder.resolve("release.zip");
        assumeTrue(
                Files.exists(Fixtures.root().resolve(".git"))
                        && Ran.finish(new ProcessBuilder(
                                                "git",
                                                "-C",
                                                Fixtures.root().toString(),
                                                "archive",
                                                "-o",
                                                archive.toString(),
                                                FIRST_RELEASE))
                                        .code()
                                == 0,
                "needs the history of the repository");
        Path release = unpack(Files.newInputStream(archive));
        Path classes = Files.createDirectory(folder.resolve("classes"));
        String sources = Stream.of("schema", "cypher", "importer", "resolver")
                .map(module -> release.resolve(module).resolve("src/main/java").toString())
                .collect(Collectors.joining(File.pathSeparator));
        String libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry ->
                        entry.endsWith(".jar") && !new File(entry).getName().startsWith("ifcgraph"))
                .collect(Collectors.joining(File.pathSeparator));
        String example =
                release.resolve("example/src/main/java/example/Example.java").toString();
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-implicit:none",
                                "-encoding",
                                "UTF-8",
                                "-sourcepath",
                                sources,
                                "-cp",
                                libraries,
                                "-d",
                                classes.toString(),
                                example))
                .isZero();

        ProcessBuilder program = Jvm.of(
                List.of("-cp", classes + File.pathSeparator + Jvm.CLASS_PATH),
                "example.Example",
                Files.copy(Fixtures.sample(), folder.resolve("of-a-release.ifc")));
        program.environment()
                .putAll(Map.of("NEO4J_URI", TestNeo4j.uri().toString(), "NEO4J_PASSWORD", "not asked for"));

        assertThat(Ran.finish(program).succeeded().err())
                .contains("130 is on Ground floor", "1200.0", "EI30", "PASS Door width");
    }

    static Path fixture(String release, String name) {
        return Fixtures.root()
                .resolve("src-test-fixtures/releases")
                .resolve(release)
                .resolve(name);
    }

    private Path unpack(InputStream archive) throws IOException {
        return unpack(archive, folder);
    }

    static Path unpack(InputStream archive, Path folder) throws IOException {
        Path into = Files.createTempDirectory(folder, "unpacked");
        try (ZipInputStream zip = new ZipInputStream(archive)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path path = into.resolve(entry.getName());
                Files.createDirectories(entry.isDirectory() ? path : path.getParent());
                if (!entry.isDirectory()) {
                    Files.copy(zip, path);
                }
            }
        }
        return into;
    }
}
