package org.ifcgraph.clash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.objects.Selection;
import org.junit.jupiter.api.Test;

class IfcClashesTest {
    private static final IfcFile FRAME = IfcFile.read(Fixtures.root().resolve("src-test-fixtures/clash/frame.ifc"));
    private static final IfcFile FIT_OUT = IfcFile.read(Fixtures.root().resolve("src-test-fixtures/clash/fit-out.ifc"));

    private static String pair(Clash clash) {
        return clash.a().element().label() + " / " + clash.b().element().label();
    }

    private static IfcFile read(Sketch sketch, String name) {
        return IfcFile.read(sketch.file(), ImportOptions.defaults().withModel(name));
    }

    @Test
    void theSmallCasesHoldInBothOrdersOfTheModels() throws IOException {
        List<String> expected = Files.readAllLines(Fixtures.root().resolve("src-test-fixtures/clash/expected.jsonl"));
        for (boolean swapped : List.of(false, true)) {
            Map<String, Clash> found = IfcClashes.of(swapped ? List.of(FIT_OUT, FRAME) : List.of(FRAME, FIT_OUT))
                    .withClearance(0.1)
                    .find()
                    .clashes()
                    .stream()
                    .collect(Collectors.toMap(IfcClashesTest::pair, clash -> clash));

            assertThat(found).hasSameSizeAs(expected);
            for (String line : expected) {
                JsonNode want = new ObjectMapper().readTree(line);
                Clash clash = found.get(want.get(swapped ? "b" : "a").asText() + " / "
                        + want.get(swapped ? "a" : "b").asText());
                assertThat(clash.kind().name())
                        .as(line)
                        .isEqualTo(want.get("kind").asText());
                assertThat(clash.distance())
                        .as(line)
                        .isCloseTo(want.path("distance").asDouble(), within(0.001));
                if (want.has("depth")) {
                    assertThat(clash.depth().orElseThrow())
                            .as(line)
                            .isCloseTo(want.get("depth").asDouble(), withinPercentage(10));
                }
                assertThat(clash.volume().orElse(0))
                        .as(line)
                        .isCloseTo(want.path("volume").asDouble(), withinPercentage(1));
            }
            assertThat(found.values())
                    .filteredOn(clash -> clash.hole().isPresent())
                    .extracting(clash -> clash.hole().orElseThrow())
                    .containsExactlyInAnyOrder(new Clash.Hole(0.1, 0.1), new Clash.Hole(0.4, 0.3));
        }
    }

    @Test
    void withinOneModelThePartsOfAWholeAreLeftOut() {
        assertThat(IfcClashes.of(List.of(FRAME)).find().clashes())
                .extracting(IfcClashesTest::pair)
                .containsExactly("Chord / Post in the truss");
        assertThat(IfcClashes.of(List.of(FRAME))
                        .selecting(Selection.parse("IfcColumn").select(List.of(FRAME)))
                        .against(Selection.parse("IfcElementAssembly").select(List.of(FRAME)))
                        .find()
                        .clashes())
                .extracting(IfcClashesTest::pair)
                .containsExactly("Post in the truss / Chord");
    }

    @Test
    void aDoorDoesNotClashWithItsHostAndABrokenShapeIsListed() {
        Sketch sketch = new Sketch();
        String wall = sketch.product("WALL", "Wall", Sketch.box(0, 0, 0, 4, 0.2, 3));
        sketch.relate(
                "FILLSELEMENT",
                sketch.opening(wall, "Opening", Sketch.box(1, -1, 0, 2, 1, 2)) + ","
                        + sketch.product("DOOR", "Door", Sketch.box(0.9, 0, 0, 2.1, 0.2, 2.1)));
        sketch.product("SPACE", "Room", Sketch.box(0, 0, 0, 4, 4, 3));
        sketch.product("BEAM", "Broken", "{EXTRUDEDAREASOLID $,{A 0,0,0},{D 0,0,1},1.}");

        Clashes result = IfcClashes.of(List.of(read(sketch, "house"))).find();

        assertThat(result.summary()).isEqualTo("No clashes among 2 elements.");
        assertThat(result.notChecked()).singleElement().asString().contains("Broken", "cannot be made");
    }

    @Test
    void modelsThatLieApartGetAWarningWithTheirBoxes() {
        Sketch far = new Sketch();
        far.product("WALL", "Far", Sketch.box(1000, 0, 0, 1001, 1, 1));

        assertThat(IfcClashes.of(List.of(FRAME, read(far, "far"))).find().warnings())
                .anyMatch(text -> text.contains("'far' does not overlap") && text.contains("(1000.0, 0.0, 0.0)"));
    }

    @Test
    void aGroupIsWhatOneFixWouldSolve() {
        Sketch sketch = new Sketch();
        sketch.product("WALL", "Wall", Sketch.box(0, 0, 0, 10, 0.4, 3));
        sketch.product("PIPESEGMENT", "Run", Sketch.box(1, -1, 1, 1.1, 0.2, 1.1));
        sketch.product("PIPEFITTING", "Run", Sketch.box(1, 0.2, 1, 1.1, 1, 1.1));
        sketch.product("PIPESEGMENT", "Other pipe", Sketch.box(5, -1, 1, 5.1, 1, 1.1));
        sketch.product("DUCTSEGMENT", "Duct", Sketch.box(0, 5, 2, 10, 5.3, 2.3));
        IntStream.of(1, 4, 7).forEach(x -> sketch.product("BEAM", "Beam", Sketch.box(x, 3, 1.9, x + 0.2, 8, 2.4)));
        sketch.product("SPACE", "Hall", Sketch.box(0, 0.4, 0, 10, 9, 3));

        List<Clash> clashes =
                IfcClashes.of(List.of(read(sketch, "groups"))).find().clashes();

        assertThat(clashes.stream()
                        .collect(Collectors.groupingBy(
                                Clash::group, Collectors.mapping(IfcClashesTest::pair, Collectors.toList())))
                        .values())
                .containsExactlyInAnyOrder(
                        List.of("Wall / Run", "Wall / Run"),
                        List.of("Wall / Other pipe"),
                        Collections.nCopies(3, "Duct / Beam"));
        assertThat(clashes).allMatch(clash -> clash.space().equals(Optional.of("Hall")));
    }

    private static Clashes recorded(Graph graph, String pipe) {
        Sketch sketch = new Sketch();
        sketch.product("WALL", "Wall", Sketch.box(0, 0, 0, 4, 0.2, 3));
        sketch.add(
                "{#200 PIPESEGMENT '0pipe00000000000000000',$,'Pipe',$,$,{LOCALPLACEMENT $,{A 0,0,0}},{PRODUCTDEFINITIONSHAPE $,$,({SHAPEREPRESENTATION #2,'Body',$,("
                        + pipe + ")})},$,$}");
        IfcImporter.of(graph)
                .load(
                        sketch.file(),
                        ImportOptions.defaults()
                                .withModel("clash-cycle")
                                .withReplace(true)
                                .withForce(true));
        return IfcClashes.of(List.of(ModelSource.of(graph, "clash-cycle")))
                .find()
                .recordedIn(graph, "cycle");
    }

    @Test
    void aRecordedClashKeepsItsStatusAcrossRevisionsUntilItIsFixed() {
        Graph graph = Graph.of(TestNeo4j.driver());
        graph.write(Statement.of("MATCH (c:IfcClash {record: 'cycle'}) DELETE c"));
        Supplier<List<String>> statuses =
                () -> graph.read(Statement.of("MATCH (c:IfcClash {record: 'cycle'}) RETURN c.status AS s")).stream()
                        .map(row -> row.string("s"))
                        .toList();
        String through = Sketch.box(1, -1, 1, 1.1, 1, 1.1);

        assertThat(recorded(graph, through).clashes())
                .singleElement()
                .extracting(Clash::status)
                .isEqualTo(Optional.of(Clash.Status.NEW));
        recorded(graph, through);
        assertThat(statuses.get()).containsExactly("ACTIVE");
        graph.write(Statement.of("MATCH (c:IfcClash {record: 'cycle'}) SET c.status = 'APPROVED'"));
        assertThat(recorded(graph, Sketch.box(2, -1, 1, 2.1, 1, 1.1)).clashes())
                .singleElement()
                .matches(clash -> !clash.isOpen());
        assertThat(recorded(graph, "{EXTRUDEDAREASOLID $,{A 0,0,0},{D 0,0,1},1.}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("did not check again");
        assertThat(statuses.get()).containsExactly("APPROVED");
        recorded(graph, Sketch.box(2, 1, 1, 2.1, 2, 1.1));
        assertThat(statuses.get()).containsExactly("RESOLVED");
        IfcImporter.of(graph).drop("clash-cycle");
        assertThat(statuses.get()).hasSize(1);
    }

    @Test
    void theReferenceClashesOfRealModelsAreFoundAndTheClearPairsAreNot() throws IOException {
        for (String line : Files.readAllLines(Fixtures.shared("federated/clashes.jsonl"))) {
            JsonNode reference = new ObjectMapper().readTree(line);
            List<IfcFile> models = Stream.of("a", "b")
                    .map(side -> reference.get(side).asText())
                    .map(name -> IfcFile.skim(
                            Fixtures.shared((name.startsWith("Schependomlaan") ? "corpus/" : "federated/") + name),
                            ImportOptions.defaults()))
                    .toList();

            Map<String, Clash> found = IfcClashes.of(models).find().clashes().stream()
                    .collect(Collectors.toMap(
                            clash -> clash.a().element().stepId() + " "
                                    + clash.b().element().stepId(),
                            clash -> clash));

            for (JsonNode want : reference.get("clashes")) {
                assertThat(found.get(want.get(0) + " " + want.get(1)).volume().orElseThrow())
                        .as("%s", want)
                        .isCloseTo(want.get(2).asDouble(), withinPercentage(5));
            }
            assertThat(reference.get("clear")).noneMatch(clear -> found.containsKey(clear.get(0) + " " + clear.get(1)));
        }
    }
}
