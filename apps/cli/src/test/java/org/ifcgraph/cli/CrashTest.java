package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.cli.Ran.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.harness.Neo4j;

/** Real processes, killed with SIGKILL or refused their writes. */
@DisabledOnOs(OS.WINDOWS)
@Slow
class CrashTest {
    private static final int SMALL = 10;
    private static final int LARGE = 30_000;

    @TempDir
    Path folder;

    private String rebuild = "never";

    @Test
    void aLocalStoreHasTheOldModelOrTheNewWheneverItsImportDies() throws IOException {
        String store = "--store=" + folder.resolve("store");

        leaveAsIfKilledAt("building indexes");
        assertThat(run("models", store, "--format=json").out()).isEqualTo("[]\n");

        withFilesOfAtMost(1000, LARGE, store).failed(1, "disk");
        assertThat(folder.resolve("store").toFile().list()).containsExactly("ifcgraph.lock");

        run("import", model(SMALL), store).succeeded();
        killAt("writing relationships", LARGE, store);
        assertThat(nodes(store)).isEqualTo(SMALL + 1);

        withFilesOfAtMost(4000, LARGE, store).failed(1, "disk");
        rebuild = "always";
        leaveAsIfKilledAt("writing relationships");
        leaveAsIfKilledAt("building indexes");
        withFilesOfAtMost(1000, LARGE, store).failed(1, "disk");
        assertThat(nodes(store)).isEqualTo(SMALL + 1);
    }

    /** Neo4j's own way of closing never ends on a disk that is really full. */
    @Test
    void anImportThatFillsTheDiskEndsAndLeavesTheOldModel() throws IOException {
        SmallDisk disk = new SmallDisk(folder, 8);
        run("import", model(SMALL), "--store", folder.resolve("before")).succeeded();

        disk.run(
                        folder.resolve("before"),
                        Ran.jvm(Main.class.getName(), "import", model(LARGE), "--replace", "--store", disk.store()))
                .failed(1, "is full");

        assertThat(nodes("--store=" + disk.after())).isEqualTo(SMALL + 1);
    }

    @Test
    void aServerHasTheOldModelOrTheNewAndTheNextRunClearsTheDebris() throws IOException {
        // The tests of the shared one would be warned of the debris.
        try (Neo4j own = TestNeo4j.builder().build()) {
            killImportsInto("--uri=" + own.boltURI());
        }
    }

    private void killImportsInto(String server) throws IOException {
        run("import", model(SMALL), server).succeeded();

        killAt("writing relationships", LARGE, server);
        assertThat(roots(server)).isEqualTo(SMALL / 2);
        assertThat(run("query", "RETURN 1", server).err()).contains("'crash'", "loading");

        killAt("clearing old nodes", LARGE, server);
        assertThat(roots(server)).isEqualTo(SMALL / 2);

        run("import", model(2 * SMALL), "--replace", server).succeeded();
        assertThat(roots(server)).isEqualTo(SMALL);
        assertThat(nodes(server)).isEqualTo(2 * SMALL + 1);
    }

    private Path model(int instances) throws IOException {
        // Each reference leads far away, so that it is written after the nodes.
        String pairs = IntStream.rangeClosed(1, instances)
                .mapToObj(id -> id <= instances / 2
                        ? "#%d=IFCCARTESIANPOINT((%<d.,0.));".formatted(id)
                        : "#%d=IFCVERTEXPOINT(#%d);".formatted(id, id - instances / 2))
                .collect(Collectors.joining("\n"));
        return Files.writeString(folder.resolve("crash.ifc"), Fixtures.file("IFC4", pairs));
    }

    private ProcessBuilder replacing(int instances, String database) throws IOException {
        ProcessBuilder command = Ran.jvm(Main.class.getName(), "import", model(instances), "--replace", database);
        command.environment().put("IFCGRAPH_REBUILD", rebuild);
        return command;
    }

    private void killAt(String phase, int instances, String database) throws IOException {
        Process process = replacing(instances, database).start();
        boolean reached = process.inputReader(UTF_8).lines().anyMatch(line -> line.contains(phase));
        process.destroyForcibly().onExit().join();

        assertThat(List.of(reached, process.exitValue())).containsExactly(true, 128 + 9);
    }

    /** A JVM takes longer to start than the whole import takes here. */
    private void leaveAsIfKilledAt(String phase) throws IOException {
        Path store = folder.resolve("store");
        Path killed = folder.resolve("killed");
        Ran.hearing(
                        Map.of("IFCGRAPH_REBUILD", rebuild),
                        phase,
                        () -> Ran.copy(store, killed),
                        "import",
                        model(LARGE),
                        "--replace",
                        "--store=" + store)
                .succeeded();
        Files.move(store, Files.createTempDirectory(folder, "finished").resolve("store"));
        Files.move(killed, store);
    }

    /** A limit on the size of files fails a write just as a full disk does, and needs no privileges. */
    private Ran withFilesOfAtMost(int blocks, int instances, String database) throws IOException {
        ProcessBuilder command = replacing(instances, database);
        command.command().addAll(0, List.of("sh", "-c", "ulimit -f " + blocks + " && exec \"$@\"", "sh"));
        return Ran.finish(command);
    }

    private static int roots(String database) throws IOException {
        return run("resolve", "\\IfcVertexPoint.VertexGeometry", "--model=crash", "--format=json", database)
                .succeeded()
                .json()
                .findValues("type")
                .size();
    }

    /** Instances, catalog nodes and jobs. */
    private static int nodes(String database) throws IOException {
        return run(
                        "query",
                        "MATCH (n) WHERE 'crash' IN [n.model, n.name] RETURN count(n) AS n",
                        "--format=json",
                        database)
                .succeeded()
                .json()
                .at("/0/n")
                .asInt();
    }
}
