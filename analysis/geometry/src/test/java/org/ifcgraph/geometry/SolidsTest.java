package org.ifcgraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.geometry.Models.*;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.geometry.shared.ShapeRows;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solids whose figures follow from a formula, from a file and from a database. */
class SolidsTest {
    @ParameterizedTest
    @ValueSource(strings = {"solids.ifc", "solids-far-mm.ifc"})
    void eachHasTheBoxAndVolumeOfItsFormula(String file) throws IOException {
        Map<String, Shape> shapes = byName(IfcFile.read(Fixtures.shapes(file)));
        int checked = 0;
        for (String line : Files.readAllLines(Fixtures.shapes("solids.jsonl"))) {
            JsonNode row = new ObjectMapper().readTree(line);
            if (row.get("file").asText().equals(file)) {
                Shape shape = shapes.get(row.get("Name").asText());
                hasBox(
                        shape,
                        IntStream.range(0, 6)
                                .mapToDouble(i -> row.get("box").get(i).asDouble())
                                .toArray());
                if (row.get("volume").isNull()) {
                    assertThat(shape.volume()).as(line).isEmpty();
                } else {
                    holds(shape, row.get("volume").asDouble());
                }
                checked++;
            }
        }
        assertThat(checked).isEqualTo(18);
    }

    @Test
    void aStoredModelHasTheShapesOfItsFile() {
        Path file = Fixtures.shapes("solids.ifc");
        Graph embedded = new EngineGraph(TestNeo4j.embedded());
        IfcImporter importer = IfcImporter.of(embedded);
        importer.load(file, ImportOptions.defaults().withModel("solids").withReplace(true));
        for (Graph graph : List.of(embedded, Graph.of(TestNeo4j.driver()))) {
            assertThat(rows(ModelSource.of(graph, "solids")))
                    .hasSizeGreaterThan(17)
                    .isEqualTo(rows(IfcFile.read(file)));
        }
        importer.load(
                file,
                ImportOptions.defaults()
                        .withModel("bare-solids")
                        .withReplace(true)
                        .withGeometry(false));
        assertThatThrownBy(() -> IfcShapes.of(embedded, "bare-solids").all())
                .hasMessageContaining("imported without geometry");
    }

    private static List<List<Object>> rows(ModelSource source) {
        return byStepId(source).values().stream()
                .map(shape -> ShapeRows.of("", shape))
                .toList();
    }

    @Test
    void aWallWithADoorHasItsAreas() {
        Sketch sketch = new Sketch();
        sketch.opening(
                sketch.product("WALL", "wall", Sketch.box(0, 0, 0, 4, 0.2, 3)), "hole", Sketch.box(1, -1, 0, 2, 1, 2));
        Map<String, Shape> shapes = byName(sketch);
        assertThat(shapes).containsOnlyKeys("wall");
        assertThat(shapes.get("wall").volume()).hasValue(2);
        assertThat(shapes.get("wall").surfaceArea()).hasValue(23.6);
        assertThat(shapes.get("wall").footprintArea()).hasValue(0.8);
        try (Stream<Shape> openings = IfcShapes.of(IfcFile.read(sketch.file())).ofType("IfcOpeningElement")) {
            assertThat(openings.map(Shape::volume)).containsExactly(OptionalDouble.of(4));
        }
    }

    @Test
    void aWholeHasTheBoxOfItsPartsAndNoVolume() {
        Sketch sketch = new Sketch();
        sketch.relate(
                "AGGREGATES",
                sketch.product("STAIR", "whole", "") + ",(" + sketch.product("SLAB", "a", Sketch.box(0, 0, 0, 1, 1, 1))
                        + "," + sketch.product("SLAB", "b", Sketch.box(2, 2, 2, 3, 3, 3)) + ")");
        Shape whole = byName(sketch).get("whole");
        hasBox(whole, 0, 0, 0, 3, 3, 3);
        assertThat(whole.volume()).isEmpty();
    }

    @Test
    void aRepeatedShapeIsOneMesh() {
        Sketch sketch = new Sketch();
        String map = sketch.add("{REPRESENTATIONMAP {A 0,0,0},{SHAPEREPRESENTATION #2,'Body',$,("
                + Sketch.box(0, 0, 0, 1, 1, 1) + ")}}");
        for (String x : List.of("0", "5")) {
            sketch.product(
                    "FURNITURE",
                    x,
                    "{MAPPEDITEM " + map + ",{CARTESIANTRANSFORMATIONOPERATOR3D $,$,{P " + x + ",0,0},$,$}}");
        }
        Map<String, Shape> shapes = byName(sketch);
        assertThat(shapes.get("5").parts().get(0).mesh())
                .isEqualTo(shapes.get("0").parts().get(0).mesh());
        assertThat(shapes.get("5").parts().get(0).matrix()[12]).isEqualTo(5);
        assertThat(shapes.get("5").mesh().triangles()).hasSize(36);
    }
}
