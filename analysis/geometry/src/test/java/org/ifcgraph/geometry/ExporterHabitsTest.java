package org.ifcgraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Geometry as real exporters write it, with figures that follow from how each file is built. */
class ExporterHabitsTest {
    private static Path file(String name) {
        return Fixtures.shapes("cases/shapes/" + name);
    }

    static List<String> expected() throws IOException {
        return Files.readAllLines(file("expected.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("expected")
    void eachCaseHasItsBoxAndVolume(String line) throws IOException {
        JsonNode row = new ObjectMapper().readTree(line);
        Shape shape = Models.byName(IfcFile.skim(file(row.get("file").asText()), ImportOptions.defaults()))
                .get(row.get("Name").asText());
        Models.holds(
                shape,
                row.get("volume").asDouble(),
                IntStream.range(0, 6)
                        .mapToDouble(i -> row.get("box").get(i).asDouble())
                        .toArray());
    }

    @Test
    void anAnnotationOfCurvesHasNoShape() {
        assertThat(Models.byName(IfcFile.read(file("curve-as-body.ifc")))).containsOnlyKeys("Box");
    }

    @Test
    void anEntityOfAnotherEditionIsFoundInAStoreUnderItsSupertype() {
        Graph graph = new EngineGraph(TestNeo4j.embedded());
        IfcImporter.of(graph)
                .load(
                        file("standard-case-in-4x3.ifc"),
                        ImportOptions.defaults().withModel("standard-case").withReplace(true));
        try (Stream<Shape> beams = IfcShapes.of(graph, "standard-case").ofType("IfcBeam")) {
            assertThat(beams.map(
                            beam -> beam.ref().label() + " " + beam.volume().orElseThrow()))
                    .containsExactly("Old 0.24");
        }
    }

    @Test
    void aSkinIsKeptOnlyIfItIsThickerThanTheStatedPrecision(@TempDir Path folder) throws IOException {
        String thicker = Files.readString(file("micron-skin.ifc"))
                .replace("0.199996,0.399996", "0.1999,0.3999")
                .replace("0.499998", "0.49995");
        for (String precision : List.of("0.00001", "0.0001")) {
            Path file = Files.writeString(
                    folder.resolve("beam.ifc"), thicker.replace("3,0.00001,", "3," + precision + ","));
            assertThat(Models.byName(IfcFile.read(file))
                            .get("Beam")
                            .box()
                            .orElseThrow()
                            .max()
                            .z())
                    .isEqualTo(precision.equals("0.0001") ? 4.5 : 5);
        }
    }

    /** The alignment runs north, and so does the beam. Its RefDirection is given along the curve in one file and globally in the other. */
    @ParameterizedTest
    @ValueSource(strings = {"1,0,0", "0,1,0"})
    void theCartesianPositionShowsWhetherLinearDirectionsAreGlobal(String direction) {
        Sketch sketch = Models.civil();
        sketch.product(
                "BEAM",
                "it",
                Sketch.box(0, -0.5, 0, 10, 0.5, 1),
                "{LINEARPLACEMENT $,{AXIS2PLACEMENTLINEAR {POINTBYDISTANCEEXPRESSION IFCLENGTHMEASURE(20.),$,$,$,{POLY 0,0 0,100}},{D 0,0,1},{D "
                        + direction + "}},{AXIS2PLACEMENT3D {P 0,20,0},{D 0,0,1},{D 0,1,0}}}",
                "");
        Models.hasBox(Models.byName(sketch).get("it"), -0.5, 20, 0, 0.5, 30, 1);
    }
}
