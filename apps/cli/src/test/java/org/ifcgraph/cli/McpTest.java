package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.modelcontextprotocol.client.McpClient;
import io.modelcontextprotocol.client.McpSyncClient;
import io.modelcontextprotocol.client.transport.ServerParameters;
import io.modelcontextprotocol.client.transport.StdioClientTransport;
import io.modelcontextprotocol.json.jackson2.JacksonMcpJsonMapper;
import io.modelcontextprotocol.spec.McpSchema;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The SDK's own client, and a real process on a local store. */
class McpTest {
    @TempDir
    static Path folder;

    private static Path store;
    private static McpSyncClient client;

    @BeforeAll
    static void start() throws IOException {
        store = folder.resolve("store");
        Path next = Files.writeString(
                folder.resolve("next.ifc"),
                Files.readString(Fixtures.sample()).replace("'South wall'", "'Front wall'"));
        Ran.run("import", Fixtures.sample(), next, "--enrich", "--store", store).succeeded();
        List<String> command =
                Ran.jvm(Main.class.getName(), "mcp", "--store", store).command();
        client = McpClient.sync(new StdioClientTransport(
                        ServerParameters.builder(command.get(0))
                                .args(command.subList(1, command.size()))
                                .build(),
                        new JacksonMcpJsonMapper(new ObjectMapper())))
                .requestTimeout(Duration.ofMinutes(2))
                .initializationTimeout(Duration.ofMinutes(2))
                .build();
        client.initialize();
    }

    @AfterAll
    static void stop() {
        client.closeGracefully();
    }

    private static String call(String tool, Object... namesAndValues) {
        Map<String, Object> arguments = new HashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            arguments.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        McpSchema.CallToolResult result = client.callTool(
                McpSchema.CallToolRequest.builder(tool).arguments(arguments).build());
        return (result.isError() ? "error: " : "")
                + ((McpSchema.TextContent) result.content().get(0)).text();
    }

    @Test
    void everyToolHasASchemaAndOnlyReads() {
        assertThat(client.listTools().tools())
                .allMatch(tool ->
                        tool.annotations().readOnlyHint() && tool.inputSchema().containsKey("properties"))
                .extracting(McpSchema.Tool::name)
                .containsExactly(
                        "models",
                        "describe",
                        "query",
                        "table",
                        "resolve",
                        "object",
                        "shapes",
                        "route",
                        "draw",
                        "ids",
                        "diff",
                        "clash",
                        "trace",
                        "isolate",
                        "validate");
    }

    @Test
    void theInstructionsNameTheModelsAndTheirQueriesGiveRows() {
        String instructions = client.getServerInstructions();

        assertThat(instructions).contains("sample: IFC4_ADD2_TC1, has shortcuts");
        assertThat(Pattern.compile("(?s)```cypher\n(.*?)```")
                        .matcher(instructions)
                        .results()
                        .map(block -> block.group(1)))
                .hasSize(4)
                .allSatisfy(
                        cypher -> assertThat(call("query", "cypher", cypher, "parameters", Map.of("model", "sample")))
                                .startsWith("{\"rows\":[{"));
    }

    @Test
    void theToolsAnswer() {
        String rules = """
                <ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>T</title></info><specifications>
                <specification name="Rated" ifcVersion="IFC4"><applicability><entity><name><simpleValue>IFCDOOR</simpleValue></name></entity></applicability>
                <requirements><attribute><name><simpleValue>Tag</simpleValue></name><value><simpleValue>D1</simpleValue></value></attribute></requirements>
                </specification></specifications></ids>""";

        assertThat(call("models")).contains("\"model\":\"next\"", "\"shortcuts\":true");
        assertThat(call("describe", "model", "sample")).contains("\"LENGTHUNIT\":\"mm\"", "Ground floor");
        assertThat(call("describe", "of", "IfcDoor")).contains("`Pset_DoorCommon.FireRating`");
        assertThat(call("query", "cypher", "@downstream", "parameters", Map.of("object", 141)))
                .contains("Radiator");
        assertThat(call(
                        "query",
                        "cypher",
                        "MATCH (d:IfcDoor) RETURN ifc.property(d, 'Pset_DoorCommon', 'FireRating') AS r"))
                .contains("EI60");
        assertThat(call("table", "of", "IfcDoor", "columns", List.of("OverallWidth", "@storey"), "si", true))
                .contains("\"OverallWidth\":0.9", "In m: OverallWidth");
        assertThat(call("resolve", "path", "Name", "from", List.of("#100"), "model", "next"))
                .contains("[\"Front wall\"]");
        assertThat(call("object", "id", "01mbxjpQ9HKOQipgmgCtRB", "model", "sample"))
                .contains(
                        "Fire door 900",
                        "\"OverallWidth\":{\"value\":0.9,\"unit\":\"m\"}",
                        "\"Pset_DoorCommon.FireRating\":\"EI60\"");
        assertThat(call("ids", "rules", rules, "model", "sample")).contains("\"status\":\"FAIL\"", "Plant room door");
        assertThat(call("diff", "old", "sample", "new", "next", "of", "IfcWall"))
                .contains("South wall -> Front wall");
    }

    @Test
    void anErrorSaysHowToMendTheCall() {
        assertThat(call("query", "query", "RETURN 1"))
                .startsWith("error: ")
                .contains("no argument 'query'", "cypher, parameters (optional)");
        assertThat(call("table", "of", "IfcDor")).startsWith("error: ").contains("IfcDoor");
        assertThat(call("table", "of", "IfcDoor", "columns", List.of("FireRating")))
                .contains("with its set: Pset_DoorCommon.FireRating");
        assertThat(call("object", "id", "South wall")).startsWith("error: ").contains("use query");
        assertThat(call("describe", "model", "none")).startsWith("error: ").contains("next, sample");
    }

    @Test
    @Slow
    void aCallThatRunsOutOfMemoryLeavesTheServerWorking() {
        assertThat(call(
                        "query",
                        "cypher",
                        "RETURN size(reduce(text = 'xxxxxxxx', i IN range(1, 27) | replace(text, 'x', 'xx')))"))
                .contains("error: ", "out of memory");

        assertThat(call("query", "cypher", "MATCH (d:IfcDoor) RETURN count(d) AS doors"))
                .contains("\"doors\":4");
    }

    @Test
    void anotherCommandWorksBesideIt() {
        assertThat(Ran.run("models", "--wait=0", "--store", store).succeeded().out())
                .contains("sample");
    }

    @Test
    void theProcessWritesNothingUnaskedAndEndsWithItsInput() throws IOException {
        Process process = Ran.jvm(Main.class.getName(), "mcp", "--uri", TestNeo4j.uri())
                .redirectErrorStream(false)
                .start();
        process.getOutputStream().close();

        assertThat(process.getInputStream().readAllBytes()).isEmpty();
        assertThat(process.onExit().join().exitValue()).isZero();
    }
}
