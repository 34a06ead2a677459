package org.ifcgraph.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.NamedQuery;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.TestNeo4j;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.IfcImporter;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IfcValidatorTest {
    private static final IfcValidator STRUCTURE = IfcValidator.with(Rules.none());
    private static final String HEADER =
            "FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));";

    @TempDir
    Path folder;

    private Path file(String header, String instances) throws IOException {
        return Files.writeString(
                folder.resolve("model.ifc"),
                "ISO-10303-21;HEADER;" + header + "ENDSEC;DATA;\n" + instances + "\nENDSEC;END-ISO-10303-21;");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            " #1=IFCWALL('short',$,$,$,$,$,$,$,$);"                  | IfcRoot.GlobalId              | has 5 characters, but must have exactly 22
            " #1=IFCWALL('4000000000000000000000',$,$,$,$,$,$,$,$);" | IfcRoot.GlobalId              | must start with 0, 1, 2 or 3
            " #1=IFCWALL('0000000000-00000000000',$,$,$,$,$,$,$,$);" | IfcRoot.GlobalId              | only letters, digits
            " #1=IFCMATERIAL($,$,$);"                                | IfcMaterial.Name              | is not set, but is mandatory
            " #1=IFCMATERIAL('a',$);"                                | number of attributes          | has 2 attributes
            " #1=IFCMATERIAL(*,$,$);"                                | IfcMaterial.Name              | does not derive it
            " #1=IFCSIUNIT($,.LENGTHUNIT.,$,.METRE.);"               | IfcNamedUnit.Dimensions       | must be written as *
            " #1=IFCDIRECTION((1.));"                                | IfcDirection.DirectionRatios  | has 1 member, but must have 2 to 3
            " #1=IFCDIRECTION((1.,0));"                              | IfcDirection.DirectionRatios  | decimal point
            " #1=IFCMATERIALLIST((#9));"                             | IfcMaterialList.Materials     | #9, which the file does not have
            " #1=IFCMATERIALLIST((#1));"                             | IfcMaterialList.Materials     | but must be an IfcMaterial
            " #1=IFCUNITASSIGNMENT((#2,#2));#2=IFCMONETARYUNIT('E');" | IfcUnitAssignment.Units      | #2 more than once
            " #1=IFCPROPERTYSINGLEVALUE('a',$,'b',$);"               | IfcPropertySingleValue.NominalValue | with the name of its type
            " #1=IFCPOINT();"                                        | abstract entity               | IfcPoint is abstract
            " #1=IFCTEAPOT();"                                       | unknown entity                | has no entity IFCTEAPOT
            " #1=IFCOPENINGELEMENT('0000000000000000000000',$,$,$,$,$,$,$,$);" | IfcFeatureElementSubtraction.VoidsElements | No IfcRelVoidsElement refers
            " #1=IFCMATERIAL('a',$,$) #2=IFCMATERIAL('b',$,$);"      | missing semicolon             | line 2
            """)
    void aFaultOfStructureIsNamedWithItsValues(String instances, String rule, String message) throws IOException {
        assertThat(STRUCTURE.validate(IfcFile.read(file(HEADER, instances))).violations())
                .singleElement()
                .satisfies(violation -> {
                    assertThat(violation.rule()).isEqualTo(rule);
                    assertThat(violation.message()).contains(message);
                });
    }

    @Test
    void aHeaderNeedsItsThreeRecordsWithTheirFields() throws IOException {
        assertThat(STRUCTURE
                        .validate(IfcFile.read(file("FILE_NAME('',$,(),(''),'','','');FILE_SCHEMA(('IFC4'));", "")))
                        .violations())
                .extracting(Violation::rule)
                .containsExactly("FILE_DESCRIPTION", "FILE_NAME.time_stamp", "FILE_NAME.author");
    }

    @Test
    void aFaultyResourceNamesAProductThatUsesItAlikeInAFileAndInAStore() {
        Sketch sketch = new Sketch();
        sketch.product("WALL", "Leaning wall", "{BLOCK {AXIS2PLACEMENT3D {P 0,0,0,0},$,$},1.,1.,'high'}");
        Path file = sketch.file();
        Graph graph = Graph.of(TestNeo4j.driver());
        ImportOptions options = ImportOptions.defaults().withModel("validated").withReplace(true);
        IfcImporter.of(graph).load(file, options);

        Validation ofFile = STRUCTURE.validate(IfcFile.read(file, options));

        assertThat(ofFile.violations())
                .filteredOn(each -> each.kind() == Violation.Kind.ATTRIBUTE)
                .hasSize(2)
                .allMatch(each -> each.message().endsWith("'Leaning wall'."));
        assertThat(ofFile.rulesChecked()).isFalse();
        assertThat(ofFile.notes()).singleElement().asString().contains("were not checked", "--download-rules");
        assertThat(STRUCTURE.validate(ModelSource.of(graph, "validated")).violations())
                .isEqualTo(ofFile.violations());
    }

    @Test
    void everyPublicCaseGetsItsVerdict() throws IOException {
        IfcValidator validator = IfcValidator.with(Rules.at(Fixtures.shared("express")));
        for (String kind : List.of("rules", "validate")) {
            try (Stream<Path> cases = Files.list(Fixtures.shared("validation/" + kind))) {
                assertThat(cases)
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(validator.validate(IfcFile.read(file)).violations().stream()
                                        .filter(each -> (each.kind() == Violation.Kind.RULE) == kind.equals("rules"))
                                        .findAny()
                                        .isPresent())
                                .as("%s", file)
                                .isEqualTo(file.getFileName().toString().startsWith("fail")));
            }
        }
    }

    @Test
    void theSpatialRulesAgreeWithTheNamedQuery() {
        Sketch sketch = new Sketch();
        String storey = sketch.add("{BUILDINGSTOREY " + sketch.root("Ground") + ",$,$,$,$,.ELEMENT.,$}");
        sketch.relate("CONTAINEDINSPATIALSTRUCTURE", "(" + sketch.product("SPACE", "Hall", "") + ")," + storey);
        Graph graph = Graph.of(TestNeo4j.driver());
        IfcImporter.of(graph)
                .load(
                        sketch.file(),
                        ImportOptions.defaults().withModel("spatial-rules").withReplace(true));

        List<Violation> found = IfcValidator.with(Rules.at(Fixtures.shared("express")))
                .validate(ModelSource.of(graph, "spatial-rules"))
                .violations();

        assertThat(found)
                .filteredOn(each -> each.rule().startsWith("IfcRelContained"))
                .extracting(Violation::rule)
                .containsExactly("IfcRelContainedInSpatialStructure.WR31");
        assertThat(graph.read(NamedQuery.named("spatial-rules").bind(Map.of("model", "spatial-rules"))))
                .filteredOn(row -> row.values().contains("IfcRelContainedInSpatialStructure.WR31"))
                .hasSize(1);
    }

    @Test
    void aRealModelsMalformedGlobalIdsAreAllFound() {
        assertThat(STRUCTURE
                        .validate(IfcFile.read(Fixtures.shared("corpus/Schependomlaan_GEELEN-Breedplaat_V1.ifc")))
                        .violations())
                .filteredOn(each -> each.rule().equals("IfcRoot.GlobalId"))
                .hasSize(711);
    }
}
