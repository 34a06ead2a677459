package org.ifcgraph.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whole sessions, as the lines that a client sends and gets. */
class ProtocolTest {
    private static final String PING = "{'jsonrpc':'2.0','id':%s,'method':'ping'}";
    private static final String CALL = "{'jsonrpc':'2.0','id':7,'method':'tools/call','params':%s}";

    /** The answers after the one to initialize. */
    private static List<JsonNode> session(String revision, String... lines) throws IOException {
        String start = """
                {'jsonrpc':'2.0','id':0,'method':'initialize','params':{'protocolVersion':'%s','capabilities':{},\
                'clientInfo':{'name':'test','version':'1'}}}
                {'jsonrpc':'2.0','method':'notifications/initialized'}
                """.formatted(revision);
        List<JsonNode> answers = exchange(start + String.join("\n", lines));
        assertThat(answers.remove(0).at("/result/protocolVersion").asText()).isEqualTo(revision);
        return answers;
    }

    private static List<JsonNode> exchange(String lines) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        IfcMcpServer.of(Graph.of(TestNeo4j.driver()))
                .serve(new ByteArrayInputStream(lines.replace('\'', '"').getBytes(UTF_8)), out);
        List<JsonNode> answers = new ArrayList<>();
        for (String line : out.toString(UTF_8).lines().toList()) {
            answers.add(new ObjectMapper().readTree(line));
        }
        return answers;
    }

    private static String outcome(JsonNode answer) {
        return (answer.has("id") ? answer.get("id") : "none") + " "
                + (answer.has("error")
                        ? answer.at("/error/code").asText()
                        : answer.at("/result/isError").asBoolean() ? "tool" : "ok");
    }

    @Test
    void aBatchGetsOneArrayAndItsNotificationsGetNothing() throws IOException {
        String note = "{'jsonrpc':'2.0','method':'notifications/progress'}";
        String query = CALL.formatted("{'name':'query','arguments':{'cypher':'RETURN 1'}}");
        assertThat(session(
                        "2025-03-26",
                        "[" + note + "]",
                        "[" + String.join(",", PING.formatted(1), query, note, "5", PING.formatted("'1'")) + "]"))
                .singleElement()
                .satisfies(batch -> assertThat(batch)
                        .map(ProtocolTest::outcome)
                        .containsExactly("1 ok", "7 ok", "null -32600", "\"1\" ok"));
    }

    @Test
    void anEmptyBatchAndOneInALaterRevisionAreInvalid() throws IOException {
        assertThat(session("2025-03-26", "[]")).map(ProtocolTest::outcome).containsExactly("null -32600");
        assertThat(session("2025-06-18", "[" + PING.formatted(1) + "]"))
                .map(ProtocolTest::outcome)
                .containsExactly("null -32600");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'jsonrpc':'2.0','id':1,'method':'ping'} x | none -32700
            42 | none -32600
            {'jsonrpc':'2.0','id':1} | 1 -32600
            {'id':1,'method':'ping'} | 1 -32600
            {'jsonrpc':'2.0','id':null,'method':'ping'} | none -32600
            {'jsonrpc':'2.0','method':1} | none -32600
            {'jsonrpc':'2.0','id':1,'method':'ping','params':3} | 1 -32600
            {'jsonrpc':'2.0','id':1,'method':'nothing'} | 1 -32601
            {'jsonrpc':'2.0','id':1,'method':'tools/call'} | 1 -32602
            {'jsonrpc':'2.0','id':1,'method':'tools/call','params':[]} | 1 -32602
            {'jsonrpc':'2.0','id':1,'method':'tools/call','params':{'name':'nothing'}} | 1 -32602
            {'jsonrpc':'2.0','id':1,'method':'tools/call','params':{'name':'models','arguments':3}} | 1 -32602
            {'jsonrpc':'2.0','id':1,'method':'tools/list','params':{'cursor':'x'}} | 1 -32602
            {'jsonrpc':'2.0','id':1,'method':'initialize','params':{}} | 1 -32602
            """)
    void aFaultyMessageGetsItsCodeAndTheServerGoesOn(String line, String expected) throws IOException {
        assertThat(session("2025-11-25", line, PING.formatted(2)))
                .map(ProtocolTest::outcome)
                .containsExactly(expected, "2 ok");
    }

    @ParameterizedTest
    @CsvSource({"2024-11-05, 7 -32602", "2025-03-26, 7 -32602", "2025-06-18, 7 -32602", "2025-11-25, 7 tool"})
    void argumentsThatDoNotFitAreTheErrorThatTheRevisionGives(String revision, String expected) throws IOException {
        JsonNode answer = session(revision, CALL.formatted("{'name':'query','arguments':{'cypher':true}}"))
                .get(0);
        assertThat(outcome(answer)).isEqualTo(expected);
        assertThat(answer.toString()).contains("needs a string as 'cypher'");
    }

    @Test
    void aParameterNamedModelReachesAStatementAndNamesAModelOnlyForANamedQuery() throws IOException {
        try (Peer peer = new Peer(IfcMcpServer.of(Graph.of(TestNeo4j.driver())))) {
            Map<String, Object> given = Map.of("model", "XR-7");
            assertThat(peer.call("query", Map.of("cypher", "RETURN $model AS m", "parameters", given)))
                    .isEqualTo("{\"rows\":[{\"m\":\"XR-7\"}]}");
            assertThat(peer.call(
                            "query",
                            Map.of(
                                    "cypher",
                                    "MATCH (d:IfcDoor {model: $model}) RETURN count(d) AS n",
                                    "parameters",
                                    given)))
                    .contains("{\"n\":0}", "No IFC model is named 'XR-7'");
            assertThat(peer.call(
                            "query",
                            Map.of("cypher", "@" + NamedQuery.all().get(0).name(), "parameters", given)))
                    .startsWith("error: ")
                    .contains("XR-7");
        }
    }

    /** A request as revision 2026-07-28 sends it. Further parameters must end in a comma. */
    private static String stateless(String revision, String method, String parameters) {
        return """
        {'jsonrpc':'2.0','id':7,'method':'%s','params':{%s'_meta':{'io.modelcontextprotocol/protocolVersion':'%s',\
        'io.modelcontextprotocol/clientCapabilities':{}}}}""".formatted(method, parameters, revision);
    }

    private static JsonNode answerTo(String method, String parameters) throws IOException {
        List<JsonNode> answers = exchange(stateless("2026-07-28", method, parameters));
        assertThat(answers).hasSize(1);
        return answers.get(0);
    }

    @Test
    void revision20260728NeedsNoHandshake() throws IOException {
        JsonNode discovered = answerTo("server/discover", "").get("result");
        assertThat(discovered.get("supportedVersions").toString()).contains("2026-07-28");
        assertThat(discovered.get("instructions").asText()).contains("IFC");
        assertThat(discovered.get("capabilities").has("tools")).isTrue();

        JsonNode listed = answerTo("tools/list", "").get("result");
        assertThat(listed.fieldNames()).toIterable().contains("resultType", "ttlMs", "cacheScope");
        assertThat(listed.get("tools"))
                .isEqualTo(session("2025-11-25", "{'jsonrpc':'2.0','id':1,'method':'tools/list'}")
                        .get(0)
                        .at("/result/tools"));

        JsonNode called = answerTo("tools/call", "'name':'query','arguments':{'cypher':'RETURN 1 AS n'},")
                .get("result");
        assertThat(called.get("resultType").asText()).isEqualTo("complete");
        assertThat(called.at("/content/0/text").asText()).isEqualTo("{\"rows\":[{\"n\":1}]}");
    }

    @Test
    void revision20260728HasItsOwnErrors() throws IOException {
        assertThat(outcome(answerTo("ping", ""))).isEqualTo("7 -32601");
        assertThat(outcome(answerTo("tools/list", "'cursor':'x',"))).isEqualTo("7 -32602");
        assertThat(outcome(answerTo("tools/call", "'name':'nothing',"))).isEqualTo("7 -32602");
        assertThat(answerTo("tools/call", "'name':'query','arguments':{'cypher':true},")
                        .toString())
                .contains("\"isError\":true", "needs a string as 'cypher'");
        assertThat(outcome(answerTo("tools/call", "'name':'query','arguments':{'cypher':'CREATE (n)'},")))
                .isEqualTo("7 tool");
        assertThat(exchange("{'jsonrpc':'2.0','id':1,'method':'server/discover'}\nx"))
                .map(ProtocolTest::outcome)
                .containsExactlyInAnyOrder("1 -32602", "none -32700");

        JsonNode unknown = exchange(stateless("2099-01-01", "tools/list", "")).get(0);
        assertThat(outcome(unknown)).isEqualTo("7 -32022");
        assertThat(unknown.at("/error/data/supported/0").asText()).isEqualTo("2026-07-28");
    }

    @Test
    void aSessionServesRequestsThatNameItsOwnRevisionOrTheStatelessOne() throws IOException {
        assertThat(session("2025-11-25", stateless("2025-11-25", "ping", "")))
                .map(ProtocolTest::outcome)
                .containsExactly("7 ok");
        assertThat(session("2025-06-18", stateless("2026-07-28", "tools/list", ""))
                        .get(0)
                        .at("/result/resultType")
                        .asText())
                .isEqualTo("complete");
    }
}
