package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AspectsTest {
    private final Revisions revisions;

    AspectsTest(@TempDir Path folder) {
        revisions = new Revisions(folder);
    }

    @Test
    void entityAndAttributes() throws IOException {
        assertThat(revisions.after("=IFCWALL(", "=IFCWALLSTANDARDCASE(", "'D1',2100.,900.", "$,2100.,1000."))
                .containsExactly(
                        "Tür | attribute OverallWidth: 0.9 m -> 1 m",
                        "Tür | attribute Tag: D1 -> (none)",
                        "Front wall | entity: IfcWall -> IfcWallStandardCase");
    }

    @Test
    void aTypesPropertyReachesTheObjectsThatDoNotHideIt() throws IOException {
        assertThat(revisions.after("'Oak'", "'Elm'"))
                .containsExactly(
                        "Table 1 | property Pset_FurnitureTypeCommon.MainColor: Oak -> Elm",
                        "Half-round table | property Pset_FurnitureTypeCommon.MainColor: Oak -> Elm");
    }

    @Test
    void anObjectThatLosesItsTypeLosesWhatItInherited() throws IOException {
        assertThat(revisions.after("(#100,#101),#70", "(#100),#70"))
                .containsExactly(
                        "Table 2 | attribute PredefinedType: TABLE -> (none)",
                        "Table 2 | type: Half-round table (0Kiosk0000000TableType) -> (none)",
                        "Table 2 | property Pset_FurnitureTypeCommon.NominalHeight: 0.74 m -> (none)",
                        "Table 2 | classification Example codes: Identification: 40.1, Name: Tables,"
                                + " source Edition: 2026 -> (none)");
    }

    @Test
    void aPropertyThatMovesToTheTypeChangesOnlyWhatGainsIt() throws IOException {
        String own =
                "#200=IFCPROPERTYSET('a',$,'Hire',$,(#201));#201=IFCPROPERTYSINGLEVALUE('Days',$,IFCINTEGER(7),$);";
        String tie = "#202=IFCRELDEFINESBYPROPERTIES('b',$,$,$,(%s),#200);#120=";
        IfcFile onType = revisions.kiosk("#120=", own + "#120=", "(#71),(#74)", "(#71,#200),(#74)");
        assertThat(Revisions.lines(revisions.kiosk("#120=", own + tie.formatted("#100,#101")), onType))
                .isEmpty();
        assertThat(Revisions.lines(revisions.kiosk("#120=", own + tie.formatted("#100")), onType))
                .containsExactly(
                        "Table 2 | property Hire.Days: (none) -> 7",
                        "Half-round table | property Hire.Days: (none) -> 7");
    }

    @Test
    void aMeasureCountsInSiAndAValuesTypeOnlyByItsUnit() throws IOException {
        assertThat(revisions.after(
                        "IFCPOSITIVELENGTHMEASURE(740.),$);",
                        "IFCLENGTHMEASURE(74),#200);#200=IFCSIUNIT(*,.LENGTHUNIT.,.CENTI.,.METRE.);",
                        "IFCLABEL('EI30')",
                        "IFCTEXT('EI30')",
                        "'T\\X\\FCr'",
                        "'Tu\\X2\\0308\\X0\\r'"))
                .isEmpty();
        assertThat(revisions.after(
                        "'Length',$,$,4000.,$);", "'Length',$,#200,4000.,$);#200=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"))
                .containsExactly("Front wall | property Qto_WallBaseQuantities.Length: 4 m -> 4000 m");
    }

    @ParameterizedTest
    @CsvSource({
        "IFCLENGTHMEASURE, 1.0000029, 1.0000031, 0",
        "IFCLENGTHMEASURE, 5000000., 5000000.000009, 0",
        "IFCLENGTHMEASURE, 5000000., 5000000.00002, 1",
        "IFCREAL, 0., -1.E-12, 0",
        "IFCREAL, 0.3, 0.30000001192, 0",
        "IFCREAL, 5812345.6, 5812345.7, 1",
        "IFCINTEGER, 9007199254740992, 9007199254740993, 1",
        "IFCMOMENTOFINERTIAMEASURE, 1.E-10, 2.E-10, 1",
        "IFCPRESSUREMEASURE, 2.1E11, 2.1000001E11, 0"
    })
    void aRealChangesOnlyBeyondItsTolerance(String type, String old, String recent, int changes) throws IOException {
        String model = """
                #1=IFCWALLTYPE('a',$,$,$,$,(#2),$,$,$,.STANDARD.);#2=IFCPROPERTYSET('b',$,'S',$,(#3));
                #3=IFCPROPERTYSINGLEVALUE('P',$,%s(%s),$);""";
        assertThat(revisions.between(model.formatted(type, old), model.formatted(type, recent)))
                .hasSize(changes);
    }

    @Test
    void containersStoreysParentsGroupsAndOpenings() throws IOException {
        String ground = "Ground floor (0Kiosk0000000000Ground)";
        String roof = "Roof (0Kiosk000000000000Roof)";
        assertThat(revisions.after("(#30,#60,#100,#101)", "(#60,#100,#101)", "(#140),#22", "(#140,#30),#22"))
                .containsExactly(
                        "Door opening | container: " + ground + " -> " + roof,
                        "Door opening | storey: " + ground + " -> " + roof,
                        "Front wall | container: " + ground + " -> " + roof,
                        "Front wall | storey: " + ground + " -> " + roof);
        assertThat(revisions.after(
                        "$,#30,#50)", "$,#100,#50)", "#50,#60)", "#50,#101)", "(#100),$,#120", "(#30),$,#120"))
                .containsExactly(
                        "Tür | opening fills: Door opening (0Kiosk000000000Opening) -> (none)",
                        "Table 1 | group: Rented (0Kiosk0000000000Rented) -> (none)",
                        "Table 2 | opening fills: (none) -> Door opening (0Kiosk000000000Opening)",
                        "Door opening | parent: Front wall (0Kiosk000000000000Wall) -> Table 1 (0Kiosk0000000000Table1)",
                        "Front wall | group: (none) -> Rented (0Kiosk0000000000Rented)");
    }

    @Test
    void materialsLayersClassificationsAndDocuments() throws IOException {
        assertThat(revisions.after("'Plaster'", "'Lime'", "185.", "240."))
                .containsExactly(
                        "Front wall | material layer 1.LayerThickness: 0.185 m -> 0.24 m",
                        "Front wall | material layer 2: Plaster -> Lime");
        assertThat(revisions.after("(#38,#39)", "(#39,#38)"))
                .contains("Front wall | material layer 1: Brick -> Plaster");
        assertThat(revisions.after("'40.1'", "'40.2'"))
                .hasSize(3)
                .allMatch(line -> line.contains("-> Identification: 40.2"));
        assertThat(revisions.after("$,'A',$", "$,'B',$"))
                .singleElement()
                .asString()
                .startsWith("Tür | document Door certificate:")
                .endsWith("Revision: B");
    }

    @Test
    void aMaterialsPropertiesReachWhatIsMadeOfIt() throws IOException {
        String density = "#200=IFCMATERIALPROPERTIES('Common',$,(#201),#36);"
                + "#201=IFCPROPERTYSINGLEVALUE('Density',$,IFCMASSDENSITYMEASURE(1800.),$);#120=";
        assertThat(revisions.after("#120=", density))
                .containsExactly("Front wall | material Brick.Common.Density: (none) -> 1800 kg m-3");
    }

    @Test
    void aPlacementCountsThroughItsWholeChain() throws IOException {
        assertThat(
                        revisions.after(
                                "#31=IFCLOCALPLACEMENT(#21,#9);",
                                "#31=IFCLOCALPLACEMENT(#21,#200);#200=IFCAXIS2PLACEMENT3D(#10,$,#201);#201=IFCDIRECTION((0.,2.,0.));"))
                .hasSize(5)
                .contains(
                        "Tür | placement moved 0.707107 m: (0.5, 0, 0) m -> (0, 0.5, 0) m",
                        "Front wall | placement turned 90°: x (1, 0, 0), z (0, 0, 1) -> x (0, 1, 0), z (0, 0, 1)");
        assertThat(revisions.after("#61=IFCLOCALPLACEMENT(#51,#9)", "#61=IFCLOCALPLACEMENT($,#52)"))
                .isEmpty();
    }

    @Test
    void anObjectOnAGridMovesWithTheGridAndItsAxes() throws IOException {
        String model = """
                #1=IFCCOLUMN('a',$,'Column',$,$,#2,$,$,$);#2=IFCGRIDPLACEMENT(#3,$);
                #3=IFCVIRTUALGRIDINTERSECTION((#4,#5),(%s,0.));#4=IFCGRIDAXIS('A',$,.T.);#5=IFCGRIDAXIS('1',$,.T.);
                #6=IFCGRID('b',$,'Grid',$,$,#7,$,(#4),(#5),$,$);#7=IFCLOCALPLACEMENT($,#8);
                #8=IFCAXIS2PLACEMENT3D(#9,$,$);#9=IFCCARTESIANPOINT((%s,0.,0.));""";
        assertThat(revisions.between(model.formatted("0.", "0."), model.formatted("1.", "2.")))
                .containsExactly(
                        "Column | placement definition: IfcVirtualGridIntersection.OffsetDistances: (0, 0) m"
                                + " -> IfcVirtualGridIntersection.OffsetDistances: (1, 0) m",
                        "Column | placement grid moved 2 m: (0, 0, 0) m -> (2, 0, 0) m",
                        "Grid | placement moved 2 m: (0, 0, 0) m -> (2, 0, 0) m");
    }

    @Test
    void aShapeCountsThroughMappedItemsAndSaysWhereItDiffers() throws IOException {
        assertThat(revisions.after("$,$,30.)", "$,$,35.)"))
                .contains("Table 2 | shape size: (0.8, 0.43, 0.7) m -> (0.8, 0.435, 0.7) m")
                .filteredOn(line -> line.contains("Body"))
                .containsExactlyElementsOf(Stream.of("Table 1", "Table 2", "Half-round table")
                        .map(
                                name -> name
                                        + " | shape Body: IfcCircleProfileDef.Radius: 0.03 m -> IfcCircleProfileDef.Radius: 0.035 m")
                        .toList());
        assertThat(revisions.after("(0.,3000.,500.)", "(0.,3000.,501.)"))
                .containsExactly(
                        "Canopy | shape Body: IfcCartesianPointList3D.CoordList[4]: (0, 3, 0.5) m"
                                + " -> IfcCartesianPointList3D.CoordList[4]: (0, 3, 0.501) m",
                        "Canopy | shape size: (4, 3, 0.5) m -> (4, 3, 0.501) m");
        assertThat(revisions.after("(1,3,4)", "(1,4,3)")).hasSize(1);
        assertThat(revisions.after("(#79,#80)", "(#80,#79)")).hasSize(3);
        assertThat(revisions.after("#141,#142", "#141,$"))
                .containsExactly("Canopy | shape Body: Tessellation -> (none)");
    }

    @Test
    void aCurvesParametersAndWrittenOutDefaultsAreNoChange() throws IOException {
        assertThat(revisions.after(
                        "((#3,#4))", "((#3,#7))",
                        "(180.)", "(3.14159265)",
                        "(800.)", "(1.)",
                        "(#89,1.)", "(#89,800.)",
                        "(#10,$,$)", "(#10,#11,$)",
                        "$,$,4000.,200.", "$,#83,4000.,200.",
                        "($,$,#10,$,$)", "($,$,#10,1.,#11)"))
                .isEmpty();
        assertThat(revisions.after("((#3,#4))", "((#3,#7))")).hasSize(3);
    }

    @Test
    void deepSharedAndCyclicShapesAreComparedToTheirEnds() throws IOException {
        // It is no body, whose size would be worked out until geometry's limit on steps is met.
        String head = """
                #1=IFCWALL('a',$,'Wall',$,$,$,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
                #3=IFCSHAPEREPRESENTATION($,'Clearance','CSG',(#10));
                """;
        // Each level refers twice to the next, so a walk that remembered nothing would never end.
        String deep = head
                + IntStream.range(10, 20_000)
                        .mapToObj(id -> "#" + id + "=IFCBOOLEANRESULT(.UNION.,#" + (id + 1) + ",#" + (id + 1) + ");\n")
                        .collect(Collectors.joining())
                + "#20000=IFCSPHERE($,%s);";
        String cyclic = head + "#10=IFCBOOLEANRESULT(.UNION.,#11,#10);#11=IFCBOOLEANRESULT(.UNION.,#10,#12);"
                + "#12=IFCSPHERE($,%s);";
        for (String model : List.of(deep, cyclic)) {
            assertThat(revisions.between(model.formatted("1."), model.formatted("1.000009")))
                    .isEmpty();
            assertThat(revisions.between(model.formatted("1."), model.formatted("2.")))
                    .containsExactly("Wall | shape Clearance: IfcSphere.Radius: 1 m -> IfcSphere.Radius: 2 m");
        }
    }

    @Test
    void twoEditionsAreComparedOnWhatTheyShare() throws IOException {
        IfcFile old = revisions.file("IFC2X3", """
                #1=IFCFLOWTERMINAL('a',$,'Vent',$,$,$,$,'V1');#2=IFCWALL('b',$,'Wall',$,$,$,$,'W1');
                #3=IFCDOORSTYLE('c',$,'Style',$,$,$,$,$,.SINGLE_SWING_LEFT.,.WOOD.,.T.,.F.);
                #4=IFCBEAM('d',$,'Beam',$,$,$,$,$);#5=IFCMATERIAL('Oak');#6=IFCRELASSOCIATESMATERIAL('e',$,$,$,(#2),#5);
                #7=IFCCLASSIFICATIONREFERENCE($,'21',$,$);#8=IFCRELASSOCIATESCLASSIFICATION('f',$,$,$,(#2),#7);""");
        IfcFile recent = revisions.file("IFC4", """
                #1=IFCAIRTERMINAL('a',$,'Vent',$,$,$,$,'V1',.GRILLE.);#2=IFCWALL('b',$,'Wall',$,$,$,$,'W2',.SHEAR.);
                #3=IFCDOORTYPE('c',$,'Style',$,$,$,$,$,$,.DOOR.,.SINGLE_SWING_LEFT.,.T.,$);
                #4=IFCMEMBER('d',$,'Beam',$,$,$,$,$,$);#5=IFCMATERIAL('Oak',$,'Wood');
                #6=IFCRELASSOCIATESMATERIAL('e',$,$,$,(#2),#5);
                #7=IFCCLASSIFICATIONREFERENCE($,'21',$,$,'Walls',$);#8=IFCRELASSOCIATESCLASSIFICATION('f',$,$,$,(#2),#7);""");
        Differences differences = IfcDiff.of(old, recent).compare();
        assertThat(Revisions.lines(differences))
                .containsExactly("Beam | entity: IfcBeam -> IfcMember", "Wall | attribute Tag: W1 -> W2");
        assertThat(differences.warnings()).singleElement().asString().contains("IFC2X3", "both editions");
        assertThat(Revisions.lines(/* old= */ recent, /* recent= */ old)).hasSize(2);
    }

    @Test
    void shapesAreLeftOutWhereASideHasNoGeometry() {
        Differences differences = IfcDiff.of(
                        IfcFile.read(Revisions.MONDAY),
                        IfcFile.read(Revisions.FRIDAY, ImportOptions.defaults().withGeometry(false)))
                .compare();
        assertThat(Revisions.lines(differences)).hasSize(4).noneMatch(line -> line.contains("shape"));
        assertThat(differences.warnings())
                .singleElement()
                .asString()
                .contains("new revision", "shapes were not compared");
    }
}
