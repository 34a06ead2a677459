package org.ifcgraph.mcp;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools that take shapes, rules and revisions, on two revisions of the studio. */
class ToolsTest {
    private static final String MODEL = "mcp-studio";
    private static Peer peer;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        Graph graph = TestNeo4j.isHarness() ? new EngineGraph(TestNeo4j.embedded()) : Graph.of(TestNeo4j.driver());
        Path studio = Fixtures.ifc("studio.ifc");
        Path next = Files.writeString(
                folder.resolve("next.ifc"),
                Files.readString(studio).replace("'EI60'", "'EI90'").replace("'South wall'", "'Front wall'"));
        ImportOptions options = ImportOptions.defaults().withReplace(true);
        IfcImporter.of(graph).load(studio, options.withModel(MODEL));
        IfcImporter.of(graph).load(next, options.withModel("mcp-next"));
        IfcImporter.of(graph)
                .load(
                        Fixtures.shapes("house.ifc"),
                        options.withModel("mcp-house").withShapes(true));
        peer = new Peer(IfcMcpServer.of(graph));
    }

    @AfterAll
    static void stop() throws IOException {
        peer.close();
    }

    private static JsonNode draw(Map<String, Object> more) throws IOException {
        Map<String, Object> arguments = new HashMap<>(Map.of("model", MODEL, "storey", "Ground"));
        arguments.putAll(more);
        peer.send("tools/call", Map.of("name", "draw", "arguments", arguments));
        return peer.next().get("result");
    }

    private static long pixels(JsonNode result, int rgb) throws IOException {
        assertThat(result.at("/content/1/mimeType").asText()).as("%s", result).isEqualTo("image/png");
        BufferedImage plan = ImageIO.read(new ByteArrayInputStream(
                Base64.getDecoder().decode(result.at("/content/1/data").asText())));
        return Arrays.stream(plan.getRGB(0, 0, plan.getWidth(), plan.getHeight(), null, 0, plan.getWidth()))
                .filter(pixel -> (pixel & 0xFFFFFF) == rgb)
                .count();
    }

    @Test
    void drawGivesAPictureWithAnAnswerAndARoute() throws IOException {
        JsonNode plain = draw(Map.of());
        JsonNode marked = draw(Map.of(
                "highlight", "MATCH (d:IfcDoor {model: $model}) WHERE d.OverallWidth < $under RETURN d",
                "parameters", Map.of("under", 1),
                "route", List.of("Plant room", "Lobby")));
        for (int colour : new int[] {0xD55E00, 0x332288}) {
            assertThat(pixels(plain, colour)).isZero();
            assertThat(pixels(marked, colour)).isGreaterThan(1000);
        }
        assertThat(marked.at("/content/0/text").asText()).contains("Highlighted objects on other storeys: 1");
    }

    @Test
    void shapesAndRoutesNeedNoShortcuts() throws IOException {
        assertThat(peer.call("shapes", Map.of("model", MODEL, "of", "IfcWall"))).contains("South wall", "\"volume\":");
        assertThat(peer.call("route", Map.of("model", MODEL, "from", "Plant room", "to", "Lobby")))
                .contains("\"via\":\"DOOR\"");
        assertThat(peer.call("route", Map.of("model", MODEL, "from", "Plant room", "to", "Lobby", "minWidth", 2.5)))
                .contains("\"rows\":[]", "m wide");
        assertThat(peer.call("route", Map.of("model", MODEL))).contains("\"exitName\":\"Entrance\"", "no proof");
        assertThat(peer.call("query", Map.of("cypher", "@misplaced", "parameters", Map.of("model", MODEL))))
                .startsWith("error: ")
                .contains("Use the tools shapes, route and table");
    }

    @Test
    void describeAndObjectKnowTheShortcutsFromShapes() throws IOException {
        assertThat(peer.call("describe", Map.of("model", "mcp-house"))).contains("\"leadsTo\":6");
        assertThat(peer.call("describe", Map.of("model", "mcp-house", "of", "IfcDoor")))
                .contains("-[:opensTo]->(:IfcSpace)", "@volume");
        assertThat(peer.call("object", Map.of("model", "mcp-house", "id", "#72")))
                .contains("\"volume\":", "\"contents\":[{\"stepId\":776", "\"side\":\"above\"", "\"via\":\"OPENING\"");
        assertThat(peer.call(
                        "query",
                        Map.of(
                                "cypher",
                                "@route",
                                "parameters",
                                Map.of("model", "mcp-house", "from", "Office", "to", "Hall"))))
                .contains("The tool route goes by the shapes");
    }

    @Test
    void drawOnlyReads() throws IOException {
        JsonNode refused = draw(Map.of("highlight", "MATCH (d:IfcDoor {model: $model}) SET d.drawn = true RETURN d"));
        assertThat(refused.get("isError").asBoolean()).isTrue();
        assertThat(refused.toString()).contains("only reads");
        assertThat(peer.query("MATCH (d:IfcDoor) WHERE d.drawn RETURN count(d) AS n"))
                .contains("\"n\":0");
    }

    @Test
    void drawSaysHowToMendACall() throws IOException {
        assertThat(peer.call("draw", Map.of("model", MODEL)))
                .startsWith("error: ")
                .contains("'storey': 'Ground', 'First'")
                .doesNotContain("--");
        assertThat(draw(Map.of("route", List.of("Lobby"))).toString()).contains("Give two places");
    }

    @Test
    void diffIsNarrowed() throws IOException {
        Map<String, Object> pair = new HashMap<>(Map.of("old", MODEL, "new", "mcp-next"));
        assertThat(peer.call("diff", pair)).contains("EI90", "Front wall");
        pair.put("ignore", List.of("Pset_*.Fire*"));
        assertThat(peer.call("diff", pair)).contains("Front wall").doesNotContain("EI90");
        pair.put("of", "IfcD*");
        assertThat(peer.call("diff", pair)).doesNotContain("error", "Front wall", "EI90");
    }

    @Test
    void idsTakesItsRulesAsText() throws IOException {
        String rules = Files.readString(Fixtures.root().resolve("src-test-fixtures/ids/sample.ids"));
        assertThat(peer.call("ids", Map.of("rules", rules, "model", MODEL)))
                .contains("\"status\":\"FAIL\"", "Corridor door")
                .doesNotContain("Archive door");
        assertThat(peer.call("ids", Map.of("rules", "<ids", "model", MODEL))).startsWith("error: ");
    }

    @Test
    void clashesNetworksAndValidationNeedNoShortcuts() throws IOException {
        IfcImporter.of(Graph.of(TestNeo4j.driver()))
                .load(
                        Fixtures.root().resolve("src-test-fixtures/network/heating-shapes-only.ifc"),
                        ImportOptions.defaults().withReplace(true).withModel("mcp-heating"));
        List<String> heating = List.of("mcp-heating");

        assertThat(peer.call("clash", Map.of("models", List.of(MODEL, "mcp-next"), "of", "IfcWall")))
                .contains("\"kind\":\"DUPLICATE\"", "Front wall");
        assertThat(peer.call("clash", Map.of("models", heating, "of", "MATCH (n:IfcValve) SET n.x = 1 RETURN n")))
                .contains("only reads");
        assertThat(peer.call("trace", Map.of("models", heating))).contains("\"elements\":19");
        assertThat(peer.call("isolate", Map.of("models", heating, "element", "Radiator B")))
                .contains("Supply valve B", "\"space\":\"Room B\"");
        assertThat(peer.call("validate", Map.of("models", heating))).contains("Violations in 'mcp-heating': 0.");
    }
}
