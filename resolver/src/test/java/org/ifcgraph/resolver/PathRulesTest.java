package org.ifcgraph.resolver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ifcgraph.resolver.Models.GRAPH;
import static org.ifcgraph.resolver.Models.RESOLVER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.schema.Schemas;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PathRulesTest {
    private static final String WALL = "#1=IFCWALL('A',$,'Wall',$,$,$,$,$%s);";

    @BeforeAll
    static void importEveryEncoding() {
        Models.load(Fixtures.ifc("encodings.ifc"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', emptyValue = "", textBlock = """
            3  | CoordList[2]                      | IfcLengthMeasure:2.0 IfcLengthMeasure:3.0
            3  | CoordList[3,1]                    | IfcLengthMeasure:4.0
            3  | CoordList[4]                      | ~~
            4  | InnerCoordIndices                 | LIST OF IfcPositiveInteger:(1, 2, 3) LIST OF IfcPositiveInteger:(4, 5, 6, 7)
            5  | Segments\\IfcArcIndex             | IfcArcIndex:(2, 3, 1)
            5  | Segments[2,3]                     | IfcPositiveInteger:1
            5  | Segments\\                        | STRING:IfcLineIndex STRING:IfcArcIndex
            8  | Trim1                             | IfcCartesianPoint:#1 IfcParameterValue:0.5
            8  | Trim2[2].Coordinates[1]           | IfcLengthMeasure:1.0E-300
            9  | ControlPointsList                 | LIST OF IfcCartesianPoint:(#1, #2) LIST OF IfcCartesianPoint:(#2, #1)
            9  | SelfIntersect                     | IfcLogical:UNKNOWN
            10 | Points                            | IfcCartesianPoint:#1 IfcCartesianPoint:#2 IfcCartesianPoint:#1
            26 | RowCells\\IfcSimpleValue          | IfcLabel:2.5 IfcReal:2.5 IfcInteger:3 IfcBoolean:true IfcLogical:UNKNOWN
            27 | HasProperties['Real'][2].Name     | IfcIdentifier:Real
            27 | HasProperties['real']             | ~~
            29 | RelatingPropertyDefinition.Name   | IfcLabel:Second IfcLabel:First
            29 | RelatingPropertyDefinition\\IfcPropertySetDefinitionSet[2] | IfcPropertySet:#27
            30 | IsDefinedBy['First']              | IfcRelDefinesByProperties:#29
            30 | PredefinedType['Wall']            | IfcWallTypeEnum:STANDARD
            30 | PredefinedType['Other']           | ~~
            30 | \\IfcDoor.Name                    | ~~
            31 | FamilyName                        | IfcLabel:Family
            33 | RefLatitude[2]                    | INTEGER:6
            33 | RefLatitude\\IfcCompoundPlaneAngleMeasure | IfcCompoundPlaneAngleMeasure:(49, 6, 1, 566000)
            41 | Points[3]                         | IfcCartesianPoint:#2
            46 | Coordinates[1]                    | IfcLengthMeasure:5.0
            """)
    void aPathGivesItsValuesWithTheirTypes(long root, String path, String values) {
        assertThat(Models.values("encodings", root, path)).isEqualTo(values);
    }

    @Test
    void aNameThatIsDirectOnOneEntityAndInverseOnAnotherIsReadEachWay() {
        String model = Models.load("both-ways", "IFC4", """
                #3=IFCMATERIALCONSTITUENT('Frame',$,$,$,$);
                #4=IFCPROPERTYSINGLEVALUE('P',$,$,$);
                #5=IFCPROPERTYSET('C',$,'Set',$,(#4));
                #6=IFCMATERIALPROPERTIES('Thermal',$,(#4),#3);""");

        assertThat(Models.values(model, 5, "HasProperties['P']")).isEqualTo("IfcPropertySingleValue:#4");
        assertThat(Models.values(model, 3, "HasProperties['Thermal']")).isEqualTo("IfcMaterialProperties:#6");
    }

    @Test
    void eachModelAnswersInItsOwnSchemaAndOneThatCannotIsNamed() {
        String old = Models.load("mixed-2x3", "IFC2X3", WALL.formatted("").replace("'A'", "'mixed'"));
        Models.load("mixed-4", "IFC4", WALL.formatted(",.SHEAR.").replace("'A'", "'mixed'"));

        Resolutions names = RESOLVER.resolve(IfcReference.parse("\\IfcWall.Name"), Roots.globalIds("mixed"));
        Resolutions types = RESOLVER.resolve(IfcReference.parse("\\IfcWall.PredefinedType"), Roots.globalIds("mixed"));

        assertThat(names.toList())
                .extracting(result -> result.root().model())
                .containsExactlyInAnyOrder("mixed-2x3", "mixed-4");
        assertThat(types.skipped())
                .anyMatch(skipped ->
                        skipped.model().equals(old) && skipped.reason().contains("IFC2X3"));
        assertThat(types.single().asString()).contains("SHEAR");
        assertThatThrownBy(() -> RESOLVER.resolve(
                        IfcReference.parse("\\IfcWall.PredefinedType"),
                        Roots.all().in(old)))
                .isInstanceOf(PathException.class);
    }

    @Test
    void aCompiledPathRunsInTheCallersTransaction() {
        CompiledPath name = IfcReference.parse("Name").compile(Schemas.named("IFC4"));
        try (var session = TestNeo4j.driver().session();
                var transaction = session.beginTransaction()) {
            transaction.run("MATCH (n:IfcInstance {model: 'encodings', stepId: 30}) SET n.Name = 'Uncommitted'");

            assertThat(name.resolve(Graph.in(transaction), Roots.stepIds(30).in("encodings"))
                            .single()
                            .asString())
                    .contains("Uncommitted");
        }
        assertThat(name.resolve(GRAPH, Roots.ofType("IfcSite").in("encodings"))
                        .single()
                        .asString())
                .contains("Site");
    }

    @Test
    void theEasyAccessorsRefuseWhatIsNotOneValueOfTheirKind() {
        Resolution several = RESOLVER.resolve(
                        IfcReference.parse("Coordinates"), Roots.stepIds(1).in("encodings"))
                .single();
        Resolution one = RESOLVER.resolve(
                        IfcReference.parse("Coordinates[2]"), Roots.stepIds(1).in("encodings"))
                .single();

        assertThat(one.asNumber()).contains(1.5);
        assertThatThrownBy(one::asString).hasMessageContaining("not a string");
        assertThatThrownBy(several::asNumber).hasMessageContaining("3 values");
    }

    @Test
    void explainShowsWhereAnAnswerWentEmpty() {
        assertThat(RESOLVER.explain(
                        IfcReference.parse("\\IfcPropertySet.HasProperties\\IfcPropertyBoundedValue.Unit"),
                        Roots.all().in("encodings")))
                .containsExactly(
                        new LinkCount("\\IfcPropertySet.HasProperties", 2, 7),
                        new LinkCount("\\IfcPropertyBoundedValue.Unit", 7, 0));
    }

    @Test
    void aStoredChainLoadsAndACyclicOrOverlongOneIsRefused() {
        String model = Models.load(
                "chains",
                "IFC4",
                "#1=IFCREFERENCE('IfcWall','HasOpenings','',(1),#2);#2=IFCREFERENCE('','Name',$,$,$);"
                        + "#3=IFCREFERENCE($,'Name',$,$,#4);#4=IFCREFERENCE($,'Name',$,$,#3);#5=IFCREFERENCE($,'Name',$,$,#99);#6=IFCREFERENCE($,'Name',$,(0),$);"
                        + IntStream.range(100, 200)
                                .mapToObj(id -> "#%d=IFCREFERENCE($,'InnerReference',$,$,%s);"
                                        .formatted(id, id == 199 ? "$" : "#" + (id + 1)))
                                .collect(Collectors.joining()));

        assertThat(RESOLVER.reference(model, 1)).isEqualTo(IfcReference.parse("\\IfcWall.HasOpenings[1].Name"));
        Map.of(3L, "cyclic", 5L, "lacks", 6L, "count from 1", 100L, "longer than 64", 7L, "does not exist")
                .forEach((id, cause) ->
                        assertThatThrownBy(() -> RESOLVER.reference(model, id)).hasMessageContaining(cause));
        assertThat(Models.values(model, 100, RESOLVER.reference(model, 136).toString()))
                .isEqualTo("IfcReference:#164");
    }

    @Test
    void aPathIntoGeometryThatWasLeftOutSaysSo() {
        String model =
                Models.load("shapeless", "IFC4", """
                #1=IFCWALL('A',$,'Wall',$,$,#5,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));#3=IFCSHAPEREPRESENTATION($,$,$,(#4));
                #4=IFCCARTESIANPOINT((1.,1.));#5=IFCLOCALPLACEMENT($,#6);#6=IFCAXIS2PLACEMENT2D(#7,$);#7=IFCCARTESIANPOINT((2.,2.));""", ImportOptions.defaults().withGeometry(false));

        assertThat(Models.values(model, 1, "ObjectPlacement.RelativePlacement.Location.Coordinates[1]"))
                .isEqualTo("IfcLengthMeasure:2.0");
        for (String path : List.of("\\IfcWall.Representation.Name", "\\IfcCartesianPoint")) {
            assertThatThrownBy(() -> RESOLVER.resolve(
                            IfcReference.parse(path), Roots.all().in(model)))
                    .hasMessageContaining("without geometry");
        }
    }

    @Test
    void aModelThatIsReplacedWhileItIsReadFailsTheRead() {
        String model = Models.load("swapped", "IFC4", WALL.formatted(",$"));
        Resolutions results = RESOLVER.resolve(
                IfcReference.parse("\\IfcWall.Name"), Roots.all().in(model));
        Models.load("swapped", "IFC4", WALL.formatted(",.SHEAR."));

        assertThatThrownBy(results::toList).hasMessageContaining("replaced or dropped");
    }

    static List<String> publicCases() throws IOException {
        return Fixtures.hasShared()
                ? Files.readAllLines(Fixtures.shared("corpus/paths.jsonl"))
                : List.of("{\"file\": \"\"}");
    }

    @ParameterizedTest
    @MethodSource("publicCases")
    void aPathOverAPublicModelGivesItsKnownValues(String line) throws IOException {
        ObjectMapper json = new ObjectMapper();
        JsonNode known = json.readTree(line);
        String model = Models.load(Fixtures.shared("corpus/" + known.get("file").asText()));

        Map<Long, List<Object>> values =
                RESOLVER
                        .resolve(
                                IfcReference.parse(known.get("path").asText()),
                                Roots.all().in(model))
                        .toList()
                        .stream()
                        .filter(result -> !result.values().isEmpty())
                        .collect(Collectors.toMap(
                                result -> result.root().stepId(),
                                result -> result.values().stream()
                                        .map(value -> value instanceof Value.Instance ? value.text() : value.bare())
                                        .toList()));

        assertThat(json.readTree(json.writeValueAsString(values))).isEqualTo(known.get("values"));
    }
}
