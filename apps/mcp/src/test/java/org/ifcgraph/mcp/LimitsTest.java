package org.ifcgraph.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The server only reads, and stays within its bounds, over Bolt and on the engine. */
class LimitsTest {
    private static final String ENDLESS =
            "UNWIND range(1, 1000000) AS a UNWIND range(1, 1000000) AS b WITH a WHERE a + b < 0 RETURN count(*) AS endless";

    @TempDir
    Path folder;

    static List<Graph> graphs() {
        Graph bolt = Graph.of(TestNeo4j.driver());
        return TestNeo4j.isHarness() ? List.of(bolt, new EngineGraph(TestNeo4j.embedded())) : List.of(bolt);
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void noStatementWritesReadsAFileOrReachesAUrl(Graph graph) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.csv"), "swordfish");
        AtomicInteger requests = new AtomicInteger();
        HttpServer web = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        web.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        web.start();
        String load = "LOAD CSV FROM '" + secret.toUri() + "' AS line RETURN line";
        try (Peer peer = new Peer(IfcMcpServer.of(graph))) {
            for (String cypher : List.of(
                    load,
                    "LOAD CSV FROM 'http://127.0.0.1:" + web.getAddress().getPort() + "/' AS line RETURN line",
                    "CALL () { " + load + " } RETURN line",
                    "RETURN CASE WHEN rand() < 2 THEN COLLECT { " + load.replace("LOAD CSV", "lo\\u0061d /* ' */ csv")
                            + " } END AS lines",
                    "RETURN [x IN [1] | COLLECT { " + load + " }] AS lines",
                    "CREATE (:ByAnAssistant)",
                    "MATCH (m:IfcModel) CALL (m) { SET m.name = 'x' } RETURN 1",
                    "CREATE INDEX by_an_assistant FOR (n:ByAnAssistant) ON (n.x)",
                    "CALL db.createLabel('ByAnAssistant')",
                    "CALL dbms.listConfig()",
                    "RETURN [x IN [1] | COLLECT { CALL `dbms` . `listConfig` () YIELD name RETURN name }] AS names",
                    "SHOW SETTINGS",
                    "TERMINATE TRANSACTIONS 'neo4j-transaction-0'")) {
                assertThat(peer.query(cypher))
                        .as(cypher)
                        .startsWith("error: ")
                        .contains("only reads")
                        .doesNotContain("swordfish");
            }
            assertThat(
                            peer.query(
                                    "RETURN 'LOAD CSV apoc.load.json(' AS `CREATE x`, duration.inDays(date(), date()) AS d // CALL dbms.listConfig()"))
                    .contains("\"CREATE x\":\"LOAD CSV");
            assertThat(peer.query("CALL db.labels() YIELD label WHERE label = 'ByAnAssistant' RETURN label"))
                    .isEqualTo("{\"rows\":[]}");
        } finally {
            web.stop(0);
        }
        assertThat(requests).hasValue(0);
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void anAnswerIsCutAndSaysHowToGoOn(Graph graph) throws IOException {
        try (Peer peer = new Peer(IfcMcpServer.of(graph).withMaxBytes(5000).withMaxRows(50))) {
            assertThat(peer.query("UNWIND range(1, 2000000000) AS n RETURN n"))
                    .contains("{\"n\":50}", "limit on rows", "offset 50")
                    .doesNotContain("51");
            assertThat(peer.call(
                            "query",
                            Map.of(
                                    "cypher",
                                    "UNWIND range(1, $n) AS n RETURN n",
                                    "parameters",
                                    Map.of("n", 51),
                                    "offset",
                                    50)))
                    .isEqualTo("{\"rows\":[{\"n\":51}]}");
            String wide = peer.query(
                    "UNWIND range(1, 50) AS n RETURN [i IN range(1, 500) | [j IN range(1, 500) | 'ä' + j]] AS wide");
            assertThat(wide.getBytes(UTF_8).length).isLessThanOrEqualTo(5000);
            assertThat(new ObjectMapper().readTree(wide).get("rows")).isNotEmpty();
            assertThat(wide).contains("limit on bytes", "shortened");
        }
    }

    @ParameterizedTest
    @MethodSource("graphs")
    void aCallThatIsCancelledOrLateEndsInTheDatabaseAndTheServerGoesOn(Graph graph) throws Exception {
        try (Peer peer = new Peer(IfcMcpServer.of(graph).withTimeLimit(Duration.ofMinutes(10)))) {
            int id = peer.send("tools/call", Map.of("name", "query", "arguments", Map.of("cypher", ENDLESS)));
            awaitEndless(1);
            peer.line("{\"jsonrpc\":\"2.0\",\"method\":\"notifications/cancelled\",\"params\":{\"requestId\":" + id
                    + "}}");
            awaitEndless(0);
            peer.line("not json");
            assertThat(peer.next().at("/error/code").asInt()).isEqualTo(-32700);
            assertThat(peer.query("RETURN 1 / 0")).startsWith("error: ");
            assertThat(peer.query("RETURN 1 AS one")).contains("\"one\":1");
        }
        try (Peer peer = new Peer(IfcMcpServer.of(graph).withTimeLimit(Duration.ofSeconds(1)))) {
            assertThat(peer.query(ENDLESS)).contains("error: This call was ended after 1 s");
            awaitEndless(0);
        }
    }

    private static void awaitEndless(long count) throws InterruptedException {
        String running =
                "SHOW TRANSACTIONS YIELD currentQuery AS q WHERE q STARTS WITH 'UNWIND range(1, 1000000)' RETURN count(*) AS n";
        for (int tries = 0;
                TestNeo4j.driver()
                                .executableQuery(running)
                                .execute()
                                .records()
                                .get(0)
                                .get("n")
                                .asLong()
                        != count;
                tries++) {
            assertThat(tries).isLessThan(600);
            Thread.sleep(100);
        }
    }
}
