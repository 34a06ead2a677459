package org.ifcgraph.network;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfcNetworksTest {
    private static final Path CASES = Fixtures.root().resolve("src-test-fixtures/network");

    @TempDir
    Path folder;

    /** A model from chains such as {@code boiler-pipe1-valve1}. A name gives the entity, and {@code >} joins with a direction. */
    private static IfcNetworks plant(String... chains) {
        Map<String, String> entities = Map.of(
                "boiler",
                "BOILER",
                "pipe",
                "PIPESEGMENT",
                "return",
                "PIPESEGMENT",
                "valve",
                "VALVE",
                "check",
                "VALVE",
                "radiator",
                "SPACEHEATER",
                "cable",
                "CABLESEGMENT",
                "switch",
                "SWITCHINGDEVICE",
                "pump",
                "PUMP");
        Sketch sketch = new Sketch();
        Map<String, String> ids = new HashMap<>();
        Function<String, String> element = name -> ids.computeIfAbsent(
                name,
                any -> sketch.product(
                        entities.get(name.replaceAll("\\d", "")),
                        name,
                        "",
                        "$",
                        name.startsWith("check") ? ",.CHECK." : ""));
        for (String chain : chains) {
            String[] parts = chain.split("(?<=[->])|(?=[->])");
            for (int i = 1; i < parts.length; i += 2) {
                List<String> ports = new ArrayList<>();
                for (int side : List.of(-1, 1)) {
                    ports.add(sketch.add("{DISTRIBUTIONPORT " + sketch.root("") + ",$,$,$,"
                            + (parts[i].equals("-") ? "$" : side < 0 ? ".SOURCE." : ".SINK.") + ",$,$}"));
                    sketch.relate("NESTS", element.apply(parts[i + side]) + ",(" + ports.get(ports.size() - 1) + ")");
                }
                sketch.relate("CONNECTSPORTS", String.join(",", ports) + ",$");
            }
        }
        return IfcNetworks.of(List.of(IfcFile.read(sketch.file())));
    }

    private static List<String> names(Isolation isolation, Isolation.Role role) {
        return isolation.actions().stream()
                .filter(action -> action.role() == role)
                .map(action -> action.member().element().label())
                .sorted()
                .toList();
    }

    private static String summary(Isolation isolation) {
        return names(isolation, Isolation.Role.CLOSE) + " " + names(isolation, Isolation.Role.CUT_OFF);
    }

    private static List<String> traced(IfcNetworks networks, String start, Trace.Direction direction) {
        return networks.trace(start, direction).steps().stream()
                .map(step -> step.member().element().label())
                .toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    @ParameterizedTest
    @CsvSource({"connected, FILE", "ports-only, PORTS", "shapes-only, SHAPES"})
    void theSmallHeatingSystemIsTheSameHoweverItsJoinsAreKnown(String version, Join.By by) throws IOException {
        JsonNode expected =
                new ObjectMapper().readTree(CASES.resolve("expected.json").toFile());

        IfcNetworks networks = IfcNetworks.of(List.of(IfcFile.read(CASES.resolve("heating-" + version + ".ifc"))));

        assertThat(networks.joins())
                .allMatch(join -> join.by() == by)
                .map(join -> Stream.of(join.a(), join.b())
                        .map(end -> end.element().label())
                        .sorted()
                        .toList())
                .containsExactlyInAnyOrderElementsOf(expected.get("joins")
                        .valueStream()
                        .map(IfcNetworksTest::texts)
                        .toList());
        expected.get("isolate")
                .properties()
                .forEach(each -> assertThat(summary(networks.isolate(each.getKey())))
                        .isEqualTo(texts(each.getValue().get("CLOSE")) + " "
                                + texts(each.getValue().get("CUT_OFF"))));
        assertThat(networks.isolate("Supply riser").actions())
                .filteredOn(action -> action.role() == Isolation.Role.CUT_OFF)
                .map(action -> action.space().orElseThrow().element().label())
                .containsExactly("Room A", "Room B");
        assertThat(traced(networks, "Radiator A", Trace.Direction.UPSTREAM))
                .containsExactly(
                        "Supply valve A",
                        "Supply branch A",
                        "Supply tee",
                        "Supply riser",
                        "Main valve",
                        "Supply tail",
                        "Boiler");
    }

    @Test
    void aRingMainNeedsTwoValvesAndFeedsTheRestFromItsOtherSide() {
        IfcNetworks ring =
                plant("boiler-pipe0-valve1-pipe1-valve2-pipe2-valve3-pipe0", "pipe1-radiator1", "pipe2-radiator2");

        assertThat(summary(ring.isolate("pipe1"))).isEqualTo("[valve1, valve2] [radiator1]");
    }

    @Test
    void closingTheReturnCutsOffEveryRadiatorOnItAndNoOther() {
        IfcNetworks twoPipe = plant(
                "boiler-pipe0-valve1-radiator1-valve2-return1-valve5-return0-boiler",
                "pipe0-valve3-radiator2-valve4-return1",
                "pipe0-radiator3-return0");

        assertThat(summary(twoPipe.isolate("return1"))).isEqualTo("[valve2, valve4, valve5] [radiator1, radiator2]");
        assertThat(summary(twoPipe.isolate("valve1")))
                .as("a valve is isolated by the others")
                .isEqualTo("[valve2, valve3, valve5] [radiator1, radiator2, radiator3]");
        assertThat(twoPipe.isolate("valve1").notes()).singleElement().asString().contains("boiler", "shut down");
    }

    @Test
    void radiatorsInSeriesGoColdTogether() {
        IfcNetworks series =
                plant("boiler-valve1-radiator1-valve2-radiator2-pipe1-radiator3-valve3-return1-return2-boiler");

        assertThat(summary(series.isolate("radiator1")))
                .isEqualTo("[valve1, valve2] [radiator1, radiator2, radiator3]");
        assertThat(traced(series, "radiator3", Trace.Direction.UPSTREAM))
                .containsExactly("pipe1", "radiator2", "valve2", "radiator1", "valve1", "boiler");
    }

    @Test
    void aCheckValveCannotBeClosedAndMissingValvesOrSourcesAreSaid() {
        assertThat(summary(plant("boiler-valve1-check1-pipe1-radiator1").isolate("radiator1")))
                .isEqualTo("[valve1] [radiator1]");
        assertThat(plant("pipe1-radiator1").isolate("pipe1").notes())
                .hasSize(2)
                .anyMatch(note -> note.startsWith("No valve"))
                .anyMatch(note -> note.contains("no source"));
    }

    @Test
    void aPumpsCableIsNoPartOfItsPipework() {
        IfcNetworks plant = plant("boiler-valve1-pipe1-pump-pipe2-valve2", "pump-cable1-switch1");

        assertThat(plant.networks()).extracting(Network::medium).containsExactly(Medium.PIPE, Medium.CABLE);
        assertThat(summary(plant.isolate("pipe1"))).isEqualTo("[valve1, valve2] []");
        assertThat(names(plant.isolate("pump"), Isolation.Role.CLOSE)).containsExactly("switch1", "valve1", "valve2");
    }

    @Test
    void thePortsGiveTheDirectionUnlessTheyContradictEachOther() {
        assertThat(traced(plant("radiator1>pipe1>pipe2>boiler"), "pipe1", Trace.Direction.DOWNSTREAM))
                .containsExactly("pipe2", "boiler");
        IfcNetworks confused = plant("boiler>pipe1>pipe2", "pipe3>pipe2", "pipe3>radiator1");

        assertThat(traced(confused, "radiator1", Trace.Direction.UPSTREAM))
                .containsExactly("pipe3", "pipe2", "pipe1", "boiler");
        assertThat(confused.trace("radiator1", Trace.Direction.UPSTREAM).notes())
                .anyMatch(note -> note.contains("contradict"));
        assertThat(confused.trace("radiator1", Trace.Direction.DOWNSTREAM).notes())
                .anyMatch(note -> note.startsWith("Nothing is downstream"));
    }

    @Test
    void inIfc2x3OnlyTheTypeTellsAValveFromAMeter() {
        Sketch sketch = new Sketch("IFC2X3", "{SIUNIT *,.LENGTHUNIT.,$,.METRE.}");
        sketch.product("FLOWSEGMENT", "Pipe", Sketch.box(0, 0, 0, 1, 0.1, 0.1));
        sketch.relate(
                "DEFINESBYTYPE",
                "(" + sketch.product("FLOWCONTROLLER", "Meter", Sketch.box(1, 0, 0, 1.2, 0.1, 0.1))
                        + "),{FLOWMETERTYPE " + sketch.root("") + ",$,$,$,$,$,.WATERMETER.}");
        sketch.relate(
                "DEFINESBYTYPE",
                "(" + sketch.product("FLOWCONTROLLER", "Tap", Sketch.box(1.2, 0, 0, 1.4, 0.1, 0.1)) + "),{VALVETYPE "
                        + sketch.root("") + ",$,$,$,$,$,.STOPCOCK.}");

        assertThat(summary(IfcNetworks.of(List.of(IfcFile.read(sketch.file()))).isolate("Pipe")))
                .isEqualTo("[Tap] []");
    }

    @Test
    void onlyAnEndJoinsAndOnlyWithinItsMediumAndItsModel() {
        Sketch sketch = new Sketch();
        sketch.product("PIPESEGMENT", "Main", Sketch.box(0, 0, 0, 4, 0.1, 0.1));
        sketch.product("PIPESEGMENT", "Beside", Sketch.box(0, 0.1, 0, 4, 0.2, 0.1));
        sketch.product("PIPESEGMENT", "Crossing", Sketch.box(1, -1, 0.05, 1.1, 1, 0.15));
        sketch.product("PIPESEGMENT", "Branch", Sketch.box(3, -1, 0, 3.1, 0, 0.1));
        sketch.product("CABLESEGMENT", "Cable", Sketch.box(4, 0, 0, 5, 0.1, 0.1));
        Sketch other = new Sketch();
        other.product("PIPESEGMENT", "Onward", Sketch.box(-2, 0, 0, 0, 0.1, 0.1));
        List<IfcFile> both = List.of(IfcFile.read(sketch.file()), IfcFile.read(other.file()));
        Function<Join, String> names =
                join -> join.a().element().label() + " " + join.b().element().label();

        assertThat(IfcNetworks.ofEach(both).joins()).map(names).containsExactly("Main Branch");
        assertThat(IfcNetworks.of(both).joins()).map(names).containsExactly("Main Branch", "Main Onward");
    }

    @Test
    void theShortcutsSurviveAReplaceAndGoWithTheOthers() {
        Graph graph = Graph.of(TestNeo4j.driver());
        IfcImporter importer = IfcImporter.of(graph);
        ImportOptions options = ImportOptions.defaults().withModel("joined").withReplace(true);
        Statement joins = Statement.of(
                "MATCH (:IfcInstance {model: 'joined'})-[j:joinedTo {derived: true}]->() RETURN j.by AS by");
        importer.load(CASES.resolve("heating-connected.ifc"), options);

        importer.enrichWithNetworks("joined", ImportListener.NONE);
        assertThat(graph.read(joins))
                .hasSize(20)
                .allMatch(row -> row.string("by").equals("FILE"));
        assertThat(importer.load(CASES.resolve("heating-shapes-only.ifc"), options)
                        .replacement()
                        .orElseThrow()
                        .lost())
                .isEmpty();
        assertThat(graph.read(joins))
                .hasSize(20)
                .allMatch(row -> row.string("by").equals("SHAPES"));
        importer.removeShortcuts("joined");
        assertThat(graph.read(joins)).isEmpty();
    }

    private Set<List<Long>> joinsWithout(String text, String entities) throws IOException {
        Path file = Files.writeString(
                folder.resolve("ducts.ifc"),
                text.replaceAll("(?m)^#\\d+ ?= ?IFC(" + entities + ")\\([^;]*;", ""),
                ISO_8859_1);
        return IfcNetworks.of(List.of(IfcFile.read(file))).joins().stream()
                .map(join ->
                        List.of(join.a().element().stepId(), join.b().element().stepId()))
                .collect(Collectors.toSet());
    }

    @Test
    void theStatedJoinsOfARealDuctNetworkAreFoundAgain() throws IOException {
        String text;
        try (ZipInputStream zip = new ZipInputStream(
                Files.newInputStream(Fixtures.shared("federated/DDS-13-IFC-AC-Components.ifczip")))) {
            zip.getNextEntry();
            text = new String(zip.readAllBytes(), ISO_8859_1);
        }
        Set<List<Long>> stated = joinsWithout(text, "NOTHING");

        assertThat(joinsWithout(text, "RELCONNECTSPORTS")).hasSize(93).isEqualTo(stated);
        assertThat(joinsWithout(text, "RELCONNECTSPORTS|DISTRIBUTIONPORT|RELNESTS"))
                .hasSize(92)
                .filteredOn(stated::contains)
                .hasSize(79);
    }

    @ParameterizedTest
    @CsvSource({"Heizung_080729, 404", "B01_3_HeatExchanger_noPorts, 5", "B01_4_HeatExchanger_noConnection, 5"})
    void aRealModelWithoutAllItsPortsIsOneNetwork(String name, int size) {
        assertThat(IfcNetworks.of(List.of(IfcFile.read(Fixtures.shared("federated/" + name + ".ifc"))))
                        .networks())
                .singleElement()
                .matches(network -> network.members().size() == size);
    }
}
