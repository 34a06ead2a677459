package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.cli.ServeProcess.run;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.cli.ServeProcess.Result;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.AuthenticationException;

/** One server, started on a store that does not exist yet, answers all tests but the last, which ends it. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServeTest {
    private static final String RATING =
            "MATCH (w:IfcWall {stepId: 100}) RETURN ifc.property(w, 'Pset_WallCommon', 'FireRating') AS rating";

    @TempDir
    static Path scratch;

    private static Path store;
    private static ServeProcess server;
    private static String password;

    @BeforeAll
    static void serveAndImport() throws Exception {
        store = scratch.resolve("store");
        server = ServeProcess.start(store, Map.of());
        password = Files.readString(store.resolve("password")).strip();
        Result imported = run(store, "import", Fixtures.sample().toString(), "--enrich");
        assertThat(imported.code()).as(imported.err()).isZero();
    }

    @AfterAll
    static void stop() {
        if (server != null) {
            server.close();
        }
    }

    private static List<Record> query(AuthToken login, String cypher) throws IOException {
        Config config = Config.builder().withTelemetryDisabled(true).build();
        try (Driver driver = GraphDatabase.driver(server.printed("Bolt"), login, config);
                var session = driver.session()) {
            return session.run(cypher).list();
        }
    }

    private static List<Record> query(String cypher) throws IOException {
        return query(AuthTokens.basic("neo4j", password), cypher);
    }

    @Test
    void otherCommandsGoThroughTheServer() {
        assertThat(run(store, "resolve", "Name", "--from=100").out()).contains("South wall");
        assertThat(run(store, "query", RATING).out()).contains("REI90");
        assertThat(run(store, "query", "MATCH (m:IfcModel) RETURN ifc.resolve(m, 'Name')")
                        .err())
                .startsWith("error: ifc.resolve: This node is not an IFC instance.");
    }

    @Test
    void onlyTheGeneratedPasswordLogsInAndOnlyItsOwnerCanReadIt() throws IOException {
        for (AuthToken wrong : List.of(AuthTokens.none(), AuthTokens.basic("neo4j", "neo4j"))) {
            assertThatThrownBy(() -> query(wrong, "RETURN 1")).isInstanceOf(AuthenticationException.class);
        }
        assertThat(query(RATING).get(0).get(0).asString()).isEqualTo("REI90");
        for (String file : List.of("password", "ifcgraph.server")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(store.resolve(file))))
                    .isEqualTo("rw-------");
        }
        assertThat(server.output())
                .contains(store.resolve("password").toString())
                .doesNotContain(password);
    }

    @Test
    void theServerListensOnLoopbackAndReportsAndFetchesNothing() throws IOException {
        Map<String, String> settings = query("SHOW SETTINGS YIELD name, value RETURN collect([name, value])")
                .get(0)
                .get(0)
                .asList(pair -> Map.entry(pair.get(0).asString(), pair.get(1).asString("")))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        assertThat(settings.get("server.bolt.listen_address")).startsWith("127.0.0.1:");
        assertThat(settings.get("server.http.listen_address")).startsWith("127.0.0.1:");
        assertThat(settings)
                .containsEntry("dbms.usage_report.enabled", "false")
                .containsEntry("client.allow_telemetry", "false")
                .containsEntry("server.bolt.telemetry.enabled", "false");
        assertThatThrownBy(() -> query("LOAD CSV FROM '" + server.printed("Browser") + "' AS line RETURN line"))
                .hasMessageContaining("blocked");
    }

    @Test
    void everyQueryOfTheGuideGivesRows() throws IOException {
        String guide = Files.readString(
                Fixtures.root().resolve("apps/cli/src/main/resources/org/ifcgraph/cli/serve/guide.html"));
        List<String> queries = Pattern.compile("(?s)runnable\">(.*?)</pre>")
                .matcher(guide)
                .results()
                .map(found -> found.group(1).replace("&gt;", ">").replace("&lt;", "<"))
                .toList();
        assertThat(queries)
                .isNotEmpty()
                .allSatisfy(cypher -> assertThat(query(cypher)).isNotEmpty());
    }

    @Test
    void theManualsExampleOfTheFunctionsRuns() throws IOException {
        String example = Files.readString(Fixtures.root().resolve("docs/exploring.md"))
                .split("```cql")[1]
                .split("```")[0];
        assertThat(query(example))
                .extracting(row ->
                        List.of(row.get("storey").asList(), row.get("rating").asString()))
                .contains(List.of(List.of("First floor"), "REI60"));
    }

    @Test
    void mistakesAreExplainedBeforeAnythingStarts() throws IOException {
        Path other = scratch.resolve("other");
        try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Result result = run(other, "serve", "--http-port=0", "--bolt-port=" + taken.getLocalPort());
            assertThat(result.code()).isEqualTo(Main.FAILED);
            assertThat(result.err())
                    .contains("port " + taken.getLocalPort(), "--bolt-port")
                    .hasLineCount(1);
        }
        assertThat(run(other, "serve", "-p", "neo4j").err()).contains("at least 8 characters");
        assertThat(run(other, "serve", "--http-port=70000").code()).isEqualTo(Main.USAGE);
        assertThat(other).doesNotExist();
        assertThat(run(store, "serve", "--http-port=0", "--bolt-port=0").err())
                .contains("already served at " + server.printed("Browser"));
    }

    /** {@code -Difcgraph.screenshot=FILE} keeps the picture. */
    @Test
    @Slow
    void browserShowsTheGuideAndAStyledGraphWithoutLeavingLoopback() throws Exception {
        assumeTrue(ServeChromium.onPath("chromium").isPresent(), "needs chromium");
        assumeTrue(ServeChromium.onPath("chromedriver").isPresent(), "needs chromedriver");
        try (ServeChromium page = new ServeChromium(scratch)) {
            page.open(server.printed("Browser"));
            page.await("document.querySelector('[data-testid=boltaddress]')?.value.endsWith('%s')"
                    .formatted(server.printed("Bolt").replace("bolt://", "")));
            page.type("[data-testid=username]", "\uE009a\uE000neo4j");
            page.type("[data-testid=password]", password);
            page.click("[data-testid=connect]");

            page.await("document.body.innerText.includes('Your building as a graph')");
            page.await("document.body.innerText.includes('node.IfcSpace')");
            page.click("pre.runnable");
            page.await("document.querySelector('[data-testid=activeEditor]').innerText.includes('LIMIT')");
            page.click("[data-testid=editor-Run]");
            String storey = "[...document.querySelectorAll('g.node')].find(n => /Ground\\s*floor/.test(n.textContent))";
            assertThat(page.await(storey + "?.querySelector('circle.b-outline')?.getAttribute('fill')")
                            .asText())
                    .isEqualTo("#2B6CB0");

            String picture = System.getProperty("ifcgraph.screenshot", "");
            if (!picture.isEmpty()) {
                page.click("[data-testid=frame] [title^=Fullscreen]");
                page.click("[aria-label^='Collapse the node']");
                Thread.sleep(3000);
                page.click("[aria-label=zoom-to-fit]");
                Thread.sleep(1500);
                page.screenshot(Fixtures.root().resolve(picture));
            }
            assertThat(page.requests())
                    .anyMatch(url -> url.endsWith("/guide.html"))
                    .allMatch(url -> url.matches("(http|ws)://127\\.0\\.0\\.1:.*"));
        }
    }

    @Test
    @Order(Integer.MAX_VALUE)
    @Slow
    void theStoreOutlivesCtrlCAndAKill() throws Exception {
        Path marker = store.resolve("ifcgraph.server");
        String before = server.output();
        server.interrupt();
        assertThat(server.output()).isEqualTo(before);
        assertThat(marker).doesNotExist();

        server = ServeProcess.start(store, Map.of("NEO4J_PASSWORD", "one of my own"));
        assertThat(Files.readString(store.resolve("logs/debug.log"))).doesNotContain("Recovery required");
        assertThatThrownBy(() -> query("RETURN 1")).isInstanceOf(AuthenticationException.class);
        query(AuthTokens.basic("neo4j", "one of my own"), "CREATE (:Note {text: 'kept'})");
        assertThat(run(store, "models").out()).contains("sample");
        assertThat(Files.readString(marker)).doesNotContain("one of my own");
        assertThat(store.resolve("password")).hasContent(password);
        server.close();

        String stale = Files.readString(marker);
        LocalStore held = LocalStore.take(store).orElseThrow();
        try (held) {
            assertThat(run(store, "models", "--wait=0").err()).contains("in use by another process");
        }
        Files.writeString(marker, stale);
        assertThat(run(store, "query", "MATCH (n:Note) " + RATING + ", n.text").out())
                .contains("REI90", "kept");
        assertThat(marker).doesNotExist();
    }
}
