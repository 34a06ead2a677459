package org.ifcgraph.importer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.importer.Imports.GRAPH;
import static org.ifcgraph.importer.Imports.IMPORTER;
import static org.ifcgraph.importer.Imports.OPTIONS;
import static org.ifcgraph.importer.Imports.assertExportMatches;
import static org.ifcgraph.importer.Imports.export;
import static org.ifcgraph.importer.Imports.load;
import static org.ifcgraph.importer.Imports.single;
import static org.ifcgraph.importer.Imports.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.GraphDump;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Config;
import org.neo4j.driver.GraphDatabase;

class GraphModelTest {
    @BeforeAll
    static void importEveryEncoding() {
        IMPORTER.load(Fixtures.ifc("encodings.ifc"), OPTIONS.withModel("every-encoding"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            30 | n:IfcInstance:IfcWall:IfcElement:IfcRoot AND n.ifcType = 'IfcWall' AND n.loadId = 1
            30 | n.PredefinedType = 'STANDARD' AND n.Description IS NULL
            1  | n.Coordinates = [0.0, 1.5, -0.1]
            3  | n.CoordList[1 * n.widthOfCoordList..2 * n.widthOfCoordList] = [2.0, 3.0]
            4  | n.InnerCoordIndices[n.offsetsOfInnerCoordIndices[1]..n.offsetsOfInnerCoordIndices[2]] = [4, 5, 6, 7]
            5  | [n.Segments, n.typeOfSegments, n.offsetsOfSegments] = [[1,2,2,3,1], ['IfcLineIndex','IfcArcIndex'], [0,2,5]]
            8  | [n.Trim1, n.positionsOfTrim1] = [[0.5], [2]] AND EXISTS { (n)-[:Trim1 {position: 1}]->({stepId: 1}) }
            9  | [n.UClosed, n.VClosed, n.SelfIntersect] = [false, true, 'UNKNOWN']
            9  | COLLECT { MATCH (n)-[r:ControlPointsList]->(p) RETURN p.stepId ORDER BY r.positions } = [1, 2, 2, 1]
            10 | COLLECT { MATCH (n)-[r:Points]->(p) RETURN [r.position, p.stepId] ORDER BY r.position } = [[1,1], [2,2], [3,1]]
            11 | n.Dimensions IS NULL AND n.stepOfDimensions IS NULL
            12 | n.Pixel = ['0FF', '000']
            21 | n.NominalValue > 0.3 AND n.typeOfNominalValue = 'IfcLengthMeasure'
            21 | COUNT { (n)-[:PartOfPset {inverse: true}]->() } = 1 AND COUNT { (n)<-[:HasProperties]-() } = 2
            22 | n.Description = ''
            26 | n.RowCells = ['2.5', '2.5', '3', 'true', 'UNKNOWN', '1.0', '2.0']
            27 | COUNT { (n)-[:DefinesOccurrence]->({stepId: 29})-[:RelatingPropertyDefinition {position: 2}]->(n) } = 1
            31 | n.MiddleNames = []
            32 | n.stepOfHasPropertySets = '()'
            41 | COLLECT { MATCH (n)-[r:Points]->() RETURN r.position ORDER BY r.position } = [1, 3]
            43 | n.extraAttributes = "('surplus',#1)" AND COUNT { (n)-[:extraAttributes]->() } = 1
            44 | labels(n) = ['IfcInstance'] AND COUNT { (n)-[:extraAttributes]->() } = 2
            45 | [n.Name, n.Description, n.stepOfObjectType] = [12, 'typed', "('a','list')"]
            46 | n.Coordinates = [5.0]
            """)
    void storesEachValueAsDocumented(long stepId, String condition) {
        assertThat(value("every-encoding", stepId, condition)).isEqualTo(true);
    }

    @Test
    void theCatalogDescribesTheFile() throws IOException {
        Model model = GRAPH.model("every-encoding");

        assertThat(model.edition()).isEqualTo("IFC4_ADD2_TC1");
        assertThat(model.sourceHash()).hasSize(64);
        assertThat(model.header()).endsWith("FILE_SCHEMA(('IFC4'))");
        assertThat(model.instances())
                .isEqualTo(Files.readAllLines(Fixtures.ifc("encodings.ifc")).stream()
                        .filter(line -> line.startsWith("#"))
                        .count());
        assertThat(model.warnings()).anyMatch(line -> line.startsWith("dangling reference at line 35, #41"));
    }

    @Test
    void exportGivesEveryValueBack(@TempDir Path scratch) throws IOException {
        assertExportMatches("every-encoding", Fixtures.ifc("encodings.ifc"), scratch);
    }

    @Test
    void theKernelWriterGivesTheSameGraphAsBolt() {
        IfcImporter.of(new EngineGraph(TestNeo4j.embedded()))
                .load(Fixtures.ifc("encodings.ifc"), OPTIONS.withModel("kernel"));

        assertThat(GraphDump.of(TestNeo4j.driver(), "kernel"))
                .isNotEmpty()
                .isEqualTo(GraphDump.of(TestNeo4j.driver(), "every-encoding"));
    }

    @Test
    void aRoutingDriverGivesTheSameGraph() {
        String routed = TestNeo4j.uri().toString().replace("bolt:", "neo4j:");
        try (var driver = GraphDatabase.driver(
                routed, Config.builder().withTelemetryDisabled(true).build())) {
            IfcImporter.of(Graph.of(driver, "neo4j")).load(Fixtures.ifc("encodings.ifc"), OPTIONS.withModel("routed"));
        }

        assertThat(GraphDump.of(TestNeo4j.driver(), "routed"))
                .isEqualTo(GraphDump.of(TestNeo4j.driver(), "every-encoding"));
    }

    @Test
    void oneReferenceMayGiveSeveralInverses() {
        load("twice", Fixtures.file("IFC4X3_ADD2", """
                #1=IFCSYSTEM('0000000000000000000001',$,$,$,$);
                #2=IFCBUILDING('0000000000000000000002',$,$,$,$,$,$,$,$,$,$,$);
                #3=IFCRELREFERENCEDINSPATIALSTRUCTURE('0000000000000000000003',$,$,$,(#1),#2);""").getBytes(UTF_8), OPTIONS);

        assertThat(value("twice", 1, "COLLECT { MATCH (n)-[r]->() RETURN type(r) ORDER BY type(r) }"))
                .isEqualTo(List.of("ReferencedInStructures", "ServicesFacilities"));
    }

    @Test
    void changesMadeWithCypherShowInTheExport() {
        IMPORTER.load(Fixtures.ifc("encodings.ifc"), OPTIONS.withModel("edited"));
        GRAPH.write(Statement.of("""
                MATCH (n:IfcInstance {model: 'edited'})
                FOREACH (_ IN [x IN [1] WHERE n.stepId IN [30, 45]] | SET n.Name = "O'Neil")
                FOREACH (_ IN [x IN [1] WHERE n.stepId = 42] | SET n.Tag = 'late')
                FOREACH (_ IN [x IN [1] WHERE n.stepId = 21] | SET n.NominalValue = 2)
                FOREACH (_ IN [x IN [1] WHERE n.stepId = 25] | REMOVE n.ListValues)
                WITH n MATCH (n {stepId: 41})-[r:Points {position: 1}]->() DELETE r"""));

        assertThat(export("edited"))
                .contains("#30=IFCWALL('0000000000000000000030',$,'O''Neil',$,$,$,$,$,.STANDARD.);")
                .contains("#45=IFCWALL('0000000000000000000045',*,'O''Neil',IFCTEXT('typed'),")
                .contains("#42=IFCWALL('0000000000000000000042',$,'Too few',$,$,$,$,'late');")
                .contains("IFCLENGTHMEASURE(2.)", "#25=IFCPROPERTYLISTVALUE('List',$,$,$);", "#41=IFCPOLYLINE((#2));");
    }

    @Test
    void aGlobalIdTooLongForTheIndexIsKept() {
        String longest = "\u58c1".repeat(2000);
        ImportReport report = load(
                "long-key",
                "#1=IFCGROUP('%s',$,$,$,$);#2=IFCGROUP('%s',$,$,$,$);".formatted("x".repeat(40_000), longest));

        assertThat(report.warnings()).extracting(Warning::kind).containsExactly(Warning.Kind.KEY_TOO_LONG);
        assertThat(export("long-key")).contains("x".repeat(40_000));
        assertThat(value("long-key", 2, "n.GlobalId")).isEqualTo(longest);
    }

    @Test
    void aModelOfAnotherSchemaKeepsItInTheCatalog(@TempDir Path folder) throws IOException {
        Schema shop = Schemas.read(Files.writeString(folder.resolve("shop.exp"), """
                SCHEMA Shop; ENTITY Crate; model : STRING; grid : LIST OF LIST OF LIST OF INTEGER; END_ENTITY; END_SCHEMA;"""));
        load("shop", Fixtures.file("SHOP", "#1=CRATE('x',(((1,2)),((3))));").getBytes(UTF_8), OPTIONS.withSchema(shop));

        assertThat(value("shop", 1, "n:Crate AND n.Model = 'x'")).isEqualTo(true);
        assertThat(export("shop")).contains("#1=CRATE('x',(((1,2)),((3))));");
    }

    @Test
    void withoutGeometryOnlyWhatServesShapesIsLeftOut() {
        load("bare", Fixtures.file("IFC4", """
                #1=IFCCARTESIANPOINT((0.,0.,0.));
                #2=IFCCARTESIANPOINT((1.,0.,0.));
                #3=IFCAXIS2PLACEMENT3D(#1,$,$);
                #4=IFCLOCALPLACEMENT($,#3);
                #5=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,$,#3,$);
                #6=IFCPOLYLINE((#1,#2));
                #7=IFCSHAPEREPRESENTATION(#5,'Axis','Curve3D',(#6));
                #8=IFCPRODUCTDEFINITIONSHAPE($,$,(#7));
                #9=IFCWALL('0000000000000000000009',$,$,$,$,#4,#8,$,$);
                #10=IFCPRESENTATIONLAYERASSIGNMENT('Layer',$,(#7),$);""").getBytes(UTF_8), OPTIONS.withGeometry(false));

        assertThat(single(
                        "MATCH (n:IfcInstance {model: $model}) WITH n ORDER BY n.stepId RETURN collect(n.stepId)",
                        "bare"))
                .isEqualTo(List.of(1L, 3L, 4L, 5L, 9L));
        assertThat(GRAPH.model("bare").omittedEntities()).contains("IfcPolyline", "IfcCartesianPoint");
        assertThat(export("bare")).contains("without geometry", "$,#4,$,$,$);");
    }
}
