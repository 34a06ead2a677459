package org.ifcgraph.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.instances.shared.edit.Patch;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.harness.Neo4j;

/** Runs on Harness, or on the server that {@code ifcgraph.server} names, which must have the jar. */
class IfcFunctionsTest {
    private static final String SAMPLE = "plugin-sample";
    private static final ImportOptions REPLACE = ImportOptions.defaults().withReplace(true);

    private static Neo4j harness;
    private static Driver driver;
    private static Graph graph;

    @BeforeAll
    static void start() {
        if (TestNeo4j.isHarness()) {
            harness = TestNeo4j.builder()
                    .withFunction(IfcFunctions.class)
                    .withFunction(BulkFunctions.class)
                    .withFunction(ShapeFunctions.class)
                    .withProcedure(ShapeFunctions.class)
                    .build();
            driver = GraphDatabase.driver(
                    harness.boltURI(),
                    Config.builder().withTelemetryDisabled(true).build());
        }
        graph = Graph.of(harness == null ? TestNeo4j.driver() : driver);
        IfcImporter.of(graph).load(Fixtures.sample(), REPLACE.withModel(SAMPLE));
    }

    @AfterAll
    static void stop() {
        if (harness != null) {
            driver.close();
            harness.close();
        }
    }

    private static void load(String model, String schema, String instances, ImportOptions options) {
        byte[] file = Fixtures.file(schema, instances).getBytes(UTF_8);
        IfcImporter.of(graph).load(new ByteArrayInputStream(file), model + ".ifc", options, ImportListener.NONE);
    }

    private static Object value(String model, long stepId, String expression) {
        return graph.read(Statement.of(
                                "MATCH (n:IfcInstance {model: $model, stepId: $id}) RETURN " + expression + " AS v")
                        .with("model", model)
                        .with("id", stepId))
                .get(0)
                .get("v");
    }

    @Test
    void aPathGivesItsValuesInOrder() {
        assertThat(value(SAMPLE, 100, "ifc.resolve(n, 'ContainedInStructure.RelatingStructure.Name')"))
                .isEqualTo(List.of("Ground floor"));
        assertThat(value(SAMPLE, 31, "ifc.resolve(n, 'IsDecomposedBy.RelatedObjects.Elevation')"))
                .isEqualTo(List.of(0.0, 3000.0, 6000.0));
        assertThat(value(SAMPLE, 100, "ifc.resolve(n, 'IfcDoor.Name')")).isEqualTo(List.of());
    }

    @Test
    void instancesAreNodesAndNestedListsAreLists() {
        assertThat(
                        value(
                                SAMPLE,
                                100,
                                "[s IN ifc.resolve(n, 'ContainedInStructure.RelatingStructure') | [s.stepId, 'IfcBuildingStorey' IN labels(s)]]"))
                .isEqualTo(List.of(List.of(32L, true)));
        assertThat(value(SAMPLE, 618, "ifc.resolve(n, 'CoordList')[1..3]"))
                .isEqualTo(List.of(List.of(5000.0, 0.0), List.of(5000.0, 150.0)));
    }

    @Test
    void anObjectsOwnPropertyHidesItsTypes() {
        String rating = "ifc.property(n, 'Pset_WallCommon', 'FireRating')";
        assertThat(value(SAMPLE, 100, rating)).isEqualTo("REI90");
        assertThat(value(SAMPLE, 102, rating)).isEqualTo("REI60");
        assertThat(value(SAMPLE, 106, rating)).isEqualTo("REI60");
        assertThat(value(SAMPLE, 618, rating)).isNull();
        assertThat(value(SAMPLE, 100, "ifc.property(n, 'Qto_WallBaseQuantities', 'Width')"))
                .isEqualTo(300.0);
    }

    @Test
    void eachNodeIsReadWithItsOwnModelsSchema() {
        String model = "plugin-editions";
        load(model, "IFC2X3", """
                #1=IFCWALL('A',$,'Old',$,$,$,$,$);
                #2=IFCPROPERTYLISTVALUE('Sizes',$,(IFCINTEGER(1),IFCINTEGER(2)),$);
                #3=IFCPROPERTYSET('B',$,'Set',$,(#2,#6));
                #4=IFCWALLTYPE('C',$,'Type',$,$,(#3),$,$,$,.STANDARD.);
                #5=IFCRELDEFINESBYTYPE('D',$,$,$,(#1),#4);
                #6=IFCPROPERTYSINGLEVALUE('Unset',$,$,$);""", REPLACE);
        assertThat(value(model, 1, "[ifc.property(n, 'Set', 'Sizes'), ifc.property(n, 'Set', 'Unset')]"))
                .isEqualTo(Arrays.asList(List.of(1L, 2L), null));
        String type = "ifc.resolve(n, 'IsTypedBy.RelatingType.Name')";
        assertThat(value(SAMPLE, 100, type)).isEqualTo(List.of("External wall 300"));
        assertThatThrownBy(() -> value(model, 1, type)).hasMessageContaining("IsTypedBy");

        load(model, "IFC4", "#1=IFCWALL('A',$,'New',$,$,$,$,$,$);", REPLACE);
        assertThat(value(model, 1, type)).isEqualTo(List.of());
    }

    @Test
    void nullInGivesNullOut() {
        assertThat(value(SAMPLE, 100, """
                [ifc.resolve(null, 'Name'), ifc.resolve(n, null),
                 ifc.property(null, 'a', 'b'), ifc.property(n, null, 'b'), ifc.property(n, 'a', null)]""")).isEqualTo(Arrays.asList(null, null, null, null, null));
    }

    @Test
    void aBadPathOrNodeIsExplained() {
        assertThatThrownBy(() -> value(SAMPLE, 100, "ifc.resolve(n, 'IfcWall.Nmae')"))
                .hasMessageContainingAll("Nmae", "Name", "^^^^");
        assertThatThrownBy(() -> graph.read(Statement.of("MATCH (m:IfcModel) RETURN ifc.resolve(m, 'Name')")))
                .hasMessageContaining("This node is not an IFC instance.");
    }

    @Test
    void aPathIntoLeftOutGeometryIsRefused() {
        String model = "plugin-bare";
        IfcImporter.of(graph).load(Fixtures.sample(), REPLACE.withModel(model).withGeometry(false));
        assertThat(value(model, 100, "[ifc.resolve(n, 'Name'), ifc.property(n, 'Pset_WallCommon', 'FireRating')]"))
                .isEqualTo(List.of(List.of("South wall"), "REI90"));
        assertThatThrownBy(() -> value(model, 100, "ifc.resolve(n, 'Representation.Representations.Items')"))
                .hasMessageContaining("Model 'plugin-bare' was imported without geometry");
    }

    /** The failure rolls the change back, so other tests on the same server never see it. */
    private static void resolveAfter(String change) {
        graph.transaction(inside -> {
            inside.write(Statement.of("MATCH (m:IfcModel {name: $model}) SET " + change)
                    .with("model", SAMPLE));
            inside.read(Statement.of("MATCH (w:IfcWall {model: $model}) RETURN ifc.resolve(w, 'Name')")
                    .with("model", SAMPLE));
            throw new IllegalStateException("The call was not refused.");
        });
    }

    @Test
    void aNewerFormatOrAnUnfinishedLoadIsRefusedByName() {
        assertThatThrownBy(() -> resolveAfter("m.formatVersion = 2"))
                .hasMessageContaining("Model 'plugin-sample' is stored in graph format 2");
        assertThatThrownBy(() -> resolveAfter("m.state = 'loading'"))
                .hasMessageContaining("model 'plugin-sample' does not belong to a complete model");
    }

    @Test
    void aCallForEachOfThousandsOfRowsGivesEachRowsOwnValue() {
        load(
                "plugin-many",
                "IFC4",
                IntStream.rangeClosed(1, 2000)
                        .mapToObj(i -> """
                #N1=IFCWALL('aN',$,'N',$,$,$,$,$,$);
                #N2=IFCPROPERTYSINGLEVALUE('Number',$,IFCINTEGER(N0),$);
                #N3=IFCPROPERTYSET('bN',$,'Set',$,(#N2));
                #N4=IFCRELDEFINESBYPROPERTIES('cN',$,$,$,(#N1),#N3);
                """.replaceAll("(?<![A-Z])N(?=[0-9'])", "" + i))
                        .collect(Collectors.joining()),
                REPLACE);
        Row row = graph.read(Statement.of("""
                MATCH (w:IfcWall {model: 'plugin-many'})
                WHERE ifc.property(w, 'Set', 'Number') = w.stepId - 1 AND ifc.resolve(w, 'Name') = [w.Name]
                RETURN count(*) AS walls""")).get(0);
        assertThat(row.integer("walls")).isEqualTo(2000);
    }

    private static List<Object> near(String name, String expression) {
        return graph
                .read(Statement.of(
                                "MATCH (a:IfcElement {model: 'plugin-near', Name: 'Wall'}), (b:IfcProduct {model: 'plugin-near', Name: $name}) "
                                        + expression)
                        .with("name", name))
                .stream()
                .map(row -> row.values().get(0))
                .toList();
    }

    @Test
    void distancesFollowAReplaceAndAreTheSameWithThePointIndex(@TempDir Path folder) throws IOException {
        // A model whose schema has no products must not disturb a search through all models.
        Schema shop = Schemas.read(
                Files.writeString(folder.resolve("shop.exp"), "SCHEMA Shop; ENTITY Crate; END_ENTITY; END_SCHEMA;"));
        IfcImporter.of(graph)
                .load(
                        Files.writeString(folder.resolve("plugin-shop.ifc"), Fixtures.file("SHOP", "#1=CRATE();")),
                        REPLACE.withSchema(shop));
        String neighbours =
                "CALL ifc.near(a, 0.5) YIELD node, distance WHERE node.model = a.model RETURN node.Name + ' ' + distance";
        for (double y : List.of(0.5, 0.1)) {
            Sketch sketch = new Sketch();
            sketch.product("WALL", "Wall", Sketch.box(700, 0, 0, 704, 0.2, 3));
            sketch.product("PIPESEGMENT", "Pipe", Sketch.box(701, y, 1, 702, 2, 2));
            sketch.product("BEAM", "Far", Sketch.box(701, 5, 1, 702, 6, 2));
            sketch.product("SPACE", "Bodiless", "");
            IfcImporter.of(graph).load(sketch.file(), REPLACE.withModel("plugin-near"));
            double distance = y > 0.2 ? 0.3 : 0;

            assertThat(near("Pipe", "RETURN ifc.distance(a, b)")).containsExactly(distance);
            assertThat((Double) near("Pipe", "RETURN ifc.overlap(a, b)").get(0))
                    .isCloseTo(y > 0.2 ? 0 : 0.1, within(1e-9));
            assertThat(near("Bodiless", "RETURN ifc.distance(a, b) IS NULL")).containsExactly(true);
            assertThat(near("Pipe", neighbours)).containsExactly("Pipe " + distance);
            IfcImporter.of(graph).enrichWithShapes("plugin-near");
            assertThat(near("Pipe", neighbours)).containsExactly("Pipe " + distance);
        }
        IfcImporter.of(graph).drop("plugin-near");
        IfcImporter.of(graph).drop("plugin-shop");
    }

    @Test
    void readingInBulkGivesTheSameShapesAndInstancesAsTheFile() {
        ModelSource file = IfcFile.read(Fixtures.sample());
        ModelSource stored = ModelSource.of(graph, SAMPLE);
        assertThat(graph.read(
                        Statement.of("SHOW FUNCTIONS YIELD name WHERE name STARTS WITH 'ifc.internal.' RETURN name")))
                .isNotEmpty();
        try (Stream<Shape> bulk = IfcShapes.of(stored).all();
                Stream<Shape> direct = IfcShapes.of(file).all()) {
            assertThat(bulk.map(shape -> shape + " " + shape.volume()))
                    .isNotEmpty()
                    .isEqualTo(direct.map(shape -> shape + " " + shape.volume()).toList());
        }
        try (Instances bulk = Openable.open(stored);
                Instances direct = Openable.open(file)) {
            for (Instance instance : bulk.of("IfcInstance")) {
                assertThat(Patch.Line.of(instance))
                        .isEqualTo(Patch.Line.of(
                                direct.withStepId(instance.stepId()).orElseThrow()));
            }
        }
    }
}
