package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.ServerMarker;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.exceptions.AuthenticationException;

/** One store with several users. An assistant is the graph that {@code mcp} serves, unless it is to be killed. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SharingTest {
    private static final String WALL = "MATCH (w:IfcWall {model: 'sample', stepId: 100}) RETURN w.Name AS name,"
            + " ifc.property(w, 'Pset_WallCommon', 'FireRating')";

    @TempDir
    static Path folder;

    private static Path store;

    @BeforeAll
    static void importTheSample() throws IOException {
        store = folder.toRealPath().resolve("store");
        run("import", Fixtures.sample()).succeeded();
    }

    private static Ran run(Object... arguments) {
        return whenItSays("never", () -> {}, arguments);
    }

    /** Runs a command on the store, and holds it up for an event when it first says those words. */
    private static Ran whenItSays(String words, Runnable event, Object... arguments) {
        return Ran.hearing(
                words,
                event,
                Stream.concat(Stream.of(arguments), Stream.of("--store", store)).toArray());
    }

    private static Path revision(String wall) throws IOException {
        return Files.writeString(
                folder.resolve("sample.ifc"),
                Files.readString(Fixtures.sample()).replace("South wall", wall));
    }

    private static ReconnectingGraph assistant() {
        Console console =
                new Console(OutputStream.nullOutputStream(), new PrintWriter(new StringWriter()), Map.of(), 0, 0);
        ReconnectingGraph graph =
                new ReconnectingGraph(store, new StoreWait(Duration.ofMinutes(1), console::note), console);
        assertThat(graph.models()).extracting(Model::name).contains("sample");
        return graph;
    }

    private static String wall(ReconnectingGraph assistant, int seconds) {
        try (ReadTransaction visit = assistant.beginRead(Duration.ofSeconds(seconds))) {
            return visit.graph().read(Statement.of(WALL)).get(0).string("name");
        }
    }

    @Test
    void aCommandWaitsForAHeldStoreAndGivesUpWhenItWasToldTo() {
        LocalStore held = LocalStore.take(store).orElseThrow();
        try (held) {
            run("models", "--wait=1").failed(1, "Waiting up to 1 s", "still was after 1 s", "--wait");
            run("serve", "--wait=0", "--http-port=0", "--bolt-port=0").failed(1, "in use");
            assertThat(run("mcp", "--wait=0").err()).contains("in use").hasLineCount(1);
            run("models", "--wait=-1").failed(2, "seconds");

            Ran patient =
                    whenItSays("Waiting up to 60 s", held::close, "models").succeeded();

            assertThat(patient.out()).contains("sample");
            assertThat(patient.err()).hasLineCount(1);
        }
    }

    @Test
    void aCommandWaitsForAStoreThatIsBeingMade() throws IOException {
        Path home = folder.resolve("new");
        try (LocalStore maker = LocalStore.take(home).orElseThrow()) {
            Runnable make = () -> {
                maker.open();
                maker.close();
            };

            assertThat(Ran.hearing("Waiting", make, "query", "RETURN 6 * 7", "--store", home)
                            .succeeded()
                            .out())
                    .contains("42");
        }
        Ran.run("mcp", "--store", folder.resolve("none")).failed(1, "no store in");
        assertThat(folder.resolve("none")).doesNotExist();
    }

    @Test
    void importsQueriesAndASecondAssistantWorkBesideTheFirstAndOutliveIt() throws IOException {
        try (ReconnectingGraph first = assistant();
                ReconnectingGraph second = assistant()) {
            assertThat(run("import", revision("Mondays"), "--replace", "--enrich")
                            .succeeded()
                            .err())
                    .doesNotContain("Waiting");
            assertThat(List.of(wall(first, 60), wall(second, 60))).containsOnly("Mondays");
            assertThat(run("query", WALL).succeeded().out()).contains("Mondays", "REI90");
            run("serve", "--wait=0", "--http-port=0", "--bolt-port=0").failed(1, "'ifcgraph mcp'");
            assertOnlyTheMarkerLogsIn();

            first.close();
            assertThat(store.resolve("ifcgraph.server")).doesNotExist();
            LocalStore nightly = LocalStore.take(store).orElseThrow();
            try (nightly) {
                assertThatThrownBy(() -> wall(second, 1)).hasMessageContaining("in use by another process");
            }
            Ran.in(
                            Map.of("IFCGRAPH_REBUILD", "always"),
                            0,
                            "import",
                            revision("Tuesdays"),
                            "--replace",
                            "--store",
                            store)
                    .succeeded();

            assertThat(wall(second, 60)).isEqualTo("Tuesdays");
            assertThat(run("query", WALL, "--wait=0").succeeded().out()).contains("Tuesdays");
        }
    }

    private static void assertOnlyTheMarkerLogsIn() throws IOException {
        ServerMarker marker = ServerMarker.read(store).orElseThrow();
        assertThat(run(
                                "query",
                                "SHOW SETTINGS YIELD name, value WHERE name = 'server.bolt.listen_address' RETURN value")
                        .out())
                .contains("127.0.0.1:");
        for (AuthToken wrong : List.of(
                AuthTokens.none(),
                AuthTokens.basic("neo4j", "neo4j"),
                AuthTokens.basic("neo4j", marker.password()),
                AuthTokens.basic(ServerMarker.USER, "a wrong password"))) {
            try (Driver driver = GraphDatabase.driver(
                    marker.bolt(),
                    wrong,
                    Config.builder().withTelemetryDisabled(true).build())) {
                assertThatThrownBy(driver::verifyConnectivity).isInstanceOf(AuthenticationException.class);
            }
        }
    }

    @Test
    void anAssistantThatIsClosedDuringAnImportEndsAfterIt() throws IOException {
        CompletableFuture<Boolean> lingers = new CompletableFuture<>();
        Console console = new Console(
                OutputStream.nullOutputStream(),
                Ran.listening(new StringWriter(), "ends after it", () -> lingers.complete(true)),
                Map.of(),
                0,
                0);
        ReconnectingGraph host = new ReconnectingGraph(store, new StoreWait(Duration.ZERO, console::note), console);
        assertThat(host.models()).isNotEmpty();
        AtomicReference<CompletableFuture<Void>> ending = new AtomicReference<>();
        Runnable close = () -> {
            ending.set(CompletableFuture.runAsync(host::close));
            CompletableFuture.anyOf(lingers, ending.get()).join();
        };

        Ran imported = whenItSays("writing nodes", close, "import", revision("Wednesdays"), "--replace");

        assertThat(imported.succeeded().err()).doesNotContain("has ended");
        assertThat(lingers).isDone();
        ending.get().join();
        assertThat(store.resolve("ifcgraph.server")).doesNotExist();
    }

    @Test
    @Slow
    void anImportAndASecondAssistantGoOnWhenTheFirstIsKilled() throws IOException {
        Process first = Ran.jvm(Main.class.getName(), "mcp", "--store", store).start();
        try {
            first.getOutputStream().write("answered once it serves\n".getBytes(UTF_8));
            first.getOutputStream().flush();
            assertThat(first.inputReader(UTF_8).readLine()).contains("jsonrpc");
            try (ReconnectingGraph second = assistant()) {
                Runnable kill = () -> first.destroyForcibly().onExit().join();

                Ran imported = whenItSays("writing nodes", kill, "import", revision("Thursdays"), "--replace");

                assertThat(imported.succeeded().err()).contains("has ended");
                assertThat(wall(second, 60)).isEqualTo("Thursdays");
                assertThat(second.read(Statement.of("MATCH (n:IfcWall {stepId: 100}) RETURN n")))
                        .hasSize(1);
            }
        } finally {
            first.destroyForcibly();
        }
    }
}
