package org.ifcgraph.diff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits that are easy to miss, and rewrites that are easy to take for edits. */
class CasesTest {
    private static final String MESH = """
            #1=IFCWALL('a',$,'Wall',$,$,$,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));
            #3=IFCSHAPEREPRESENTATION($,'Body','Tessellation',(#4));#5=IFCCARTESIANPOINTLIST3D((%s));#4=%s;
            #6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#7=IFCUNITASSIGNMENT((#6));#8=IFCPROJECT('p',$,$,$,$,$,$,$,#7);""";
    private static final String POINTS = "(0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.)";
    private static final String WALLS =
            "#1=IFCWALL('a',$,'A',$,$,$,$,$,$);#2=IFCWALL('b',$,'B',$,$,$,$,$,$);#3=IFCWALL('c',$,'C',$,$,$,$,$,$);";

    private final Revisions revisions;

    CasesTest(@TempDir Path folder) {
        revisions = new Revisions(folder);
    }

    private static IfcDiff pair(String name) {
        return IfcDiff.of(
                IfcFile.read(Fixtures.ifc("revisions/cases/" + name + "-old.ifc")),
                IfcFile.read(Fixtures.ifc("revisions/cases/" + name + "-new.ifc")));
    }

    private static List<String> lines(String name) {
        return Revisions.lines(pair(name).compare());
    }

    @Test
    void aRenumberedMeshAndAnotherAngleUnitAreNoChange() {
        assertThat(lines("mesh-renumbered")).isEmpty();
        assertThat(lines("sweep-in-degrees")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            (0.,1.,0.),(1.,1.,0.),(1.,0.,0.),(0.,0.,0.) | ((2,1,4),(4,3,2)),$ | 0
            (0.,1.,0.),(1.,1.000009,0.),(9.,9.,9.),(1.,0.,0.),(0.,0.,0.) | ((2,1,5),(5,4,2)),$ | 0
            (0.,1.,0.),(1.,1.,0.),(1.,0.,0.),(0.,0.,0.) | ((1,2,3),(1,3,4)),(4,3,2,1) | 0
            (0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,0.,0.),(1.,1.,0.),(0.,1.,0.) | ((1,2,3),(4,5,6)),$ | 0
            (0.,1.,0.),(1.,1.00003,0.),(1.,0.,0.),(0.,0.,0.) | ((2,1,4),(4,3,2)),$ | 1
            (0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.) | ((1,2,4),(2,3,4)),$ | 1
            (0.,0.,0.),(1.,0.,0.),(1.,1.,0.),(0.,1.,0.) | ((1,2,3),(1,3,9)),$ | 1
            """)
    void trianglesCountByWhereTheyAre(String points, String indexes, int changes) throws IOException {
        String set = "IFCTRIANGULATEDFACESET(#5,$,.F.,%s)";
        assertThat(IfcDiff.of(
                                revisions.file("IFC4", MESH.formatted(POINTS, set.formatted("((1,2,3),(1,3,4)),$"))),
                                revisions.file("IFC4", MESH.formatted(points, set.formatted(indexes))))
                        .compare()
                        .changes())
                .hasSize(changes);
    }

    @Test
    void holesAndLoopsMayStartAtAnyCorner() throws IOException {
        String holes = MESH.formatted(
                POINTS
                        + ",(.1,.1,0.),(.1,.2,0.),(.2,.2,0.)"
                                .replace(",.", ",0.")
                                .replace("(.", "(0."),
                "IFCPOLYGONALFACESET(#5,.F.,(#9),$);#9=IFCINDEXEDPOLYGONALFACEWITHVOIDS((1,2,3,4),(%s))");
        assertThat(revisions.between(holes.formatted("(5,6,7),(1,5,6,4)"), holes.formatted("(6,4,1,5),(7,5,6)")))
                .isEmpty();
        assertThat(revisions.between(holes.formatted("(5,6,7),(1,5,6,4)"), holes.formatted("(5,6,7,1),(5,6,4)")))
                .hasSize(1);
        String brep = MESH.formatted(POINTS, """
                IFCFACE((#9));#9=IFCFACEBOUND(#10,.T.);#10=IFCPOLYLOOP((%s));#11=IFCCARTESIANPOINT((0.,0.,0.));
                #12=IFCCARTESIANPOINT((1.,0.,0.));#13=IFCCARTESIANPOINT((0.,1.,0.))""");
        assertThat(revisions.between(brep.formatted("#11,#12,#13"), brep.formatted("#13,#11,#12")))
                .isEmpty();
        assertThat(revisions.between(brep.formatted("#11,#12,#13"), brep.formatted("#13,#12,#11")))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({
        "#17, 91., 2.5707963, 0",
        "#17, 2., 2., 0",
        "#17, 91., 2.4, 1",
        "#11, 90., 1.5707963, 0",
        "#11, 1., 1., 1",
        "#12, 45., 0.78539816, 0"
    })
    void aSweepsParameterFollowsItsDirectrix(String directrix, String inDegrees, String inRadians, int changes)
            throws IOException {
        String bar = """
                #1=IFCMEMBER('a',$,'Bar',$,$,$,#2,$,$);#2=IFCPRODUCTDEFINITIONSHAPE($,$,(#3));#3=IFCSHAPEREPRESENTATION($,'Body',$,(#4));
                #4=IFCSWEPTDISKSOLID(%s,0.01,$,0.,%s);#5=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
                #6=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#7);#7=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE(0.017453292519943),#5);
                #8=IFCUNITASSIGNMENT((%s));#9=IFCPROJECT('p',$,$,$,$,$,$,$,#8);#10=IFCCARTESIANPOINT((0.,0.,0.));#11=IFCCIRCLE($,1.);
                #12=IFCTRIMMEDCURVE(#11,(#10,IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(%s)),.T.,.PARAMETER.);#13=IFCPOLYLINE((#10,#10));
                #15=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#12);#16=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#13);
                #17=IFCCOMPOSITECURVE((#15,#16),.F.);""";
        assertThat(revisions.between(
                        bar.formatted(directrix, inDegrees, "#6", "90."),
                        bar.formatted(directrix, inRadians, "#5", "1.5707963")))
                .filteredOn(line -> line.contains("Body"))
                .hasSize(changes);
    }

    @Test
    void aDetailShowsWhatDiffers() {
        assertThat(lines("profile-renamed-and-resized").get(0))
                .containsSubsequence(
                        "XDim: 0.3 m",
                        "YDim: 0.3 m",
                        "ProfileName: C1",
                        "->",
                        "XDim: 0.4 m",
                        "YDim: 0.4 m",
                        "ProfileName: C2");
        assertThat(lines("label-to-integer")).containsExactly("Wall | property P.Rating: text '30' -> number 30");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCBOOLEAN(.T.) | IFCLABEL('true') | boolean true -> text 'true'
            IFCLABEL('2 m') | IFCLENGTHMEASURE(2.) | text '2 m' -> 2 m
            IFCLABEL('EI 30') | IFCLABEL('EI\\X\\A030') | text 'EI 30' -> text 'EI<U+00A0>30'
            """)
    void valuesThatWouldReadAlikeAreToldApart(String old, String recent, String shown) throws IOException {
        String wall = """
                #1=IFCWALL('a',$,'A',$,$,$,$,$,$);#2=IFCPROPERTYSET('s',$,'P',$,(#3));#3=IFCPROPERTYSINGLEVALUE('p',$,%s,$);
                #4=IFCRELDEFINESBYPROPERTIES('r',$,$,$,(#1),#2);
                #6=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#7=IFCUNITASSIGNMENT((#6));#8=IFCPROJECT('p',$,$,$,$,$,$,$,#7);""";
        assertThat(revisions.between(wall.formatted(old), wall.formatted(recent)))
                .containsExactly("A | property P.p: " + shown);
    }

    @Test
    void theProjectHasTheMapConversion() {
        assertThat(lines("map-conversion"))
                .containsExactly(
                        "Project | georeference Eastings: 500000 m -> 500100 m",
                        "Project | georeference rotation: 0 ° -> 90 °",
                        "Project | georeference system: EPSG:25832 -> EPSG:25833");
    }

    @Test
    void anEditReachesTheObjectThatHasIt() {
        assertThat(lines("door-hand"))
                .contains("Door | attribute OperationType: SINGLE_SWING_LEFT -> SINGLE_SWING_RIGHT");
        assertThat(lines("four-quiet-changes"))
                .satisfiesExactly(
                        beam -> assertThat(beam).startsWith("Beam | material").contains("MassPerLength: 10", "-> 20"),
                        slab -> assertThat(slab)
                                .startsWith("Slab | classification")
                                .contains("under: A", "under: B"),
                        job -> assertThat(job)
                                .startsWith("Job | order")
                                .containsSubsequence("Step 0", "Step 1", "Step 1", "Step 0"),
                        wall -> assertThat(wall)
                                .startsWith("Wall | material Concrete.Grades")
                                .contains("C25", "C35"));
    }

    @Test
    void editedWallsWithNewIdsArePaired() {
        assertThat(pair("new-ids-and-edits")
                        .withMatch(IfcDiff.Match.CONTENT)
                        .withTypes(List.of("IfcWall"))
                        .compare()
                        .counts())
                .containsExactly(new Differences.Count("IfcWall", 0, 0, 4));
    }

    @Test
    void connectionsCountFromBothEndsInEitherOrder() throws IOException {
        String tie = WALLS + "#9=IFCRELCONNECTSPATHELEMENTS('r',$,$,$,$,%s,(),(),%s);";
        String old = tie.formatted("#1,#2", ".ATSTART.,.ATEND.");
        assertThat(revisions.between(old, tie.formatted("#2,#1", ".ATEND.,.ATSTART.")))
                .isEmpty();
        assertThat(revisions.between(old, tie.formatted("#1,#3", ".ATSTART.,.ATEND.")))
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactly("A | connection", "B | connection", "C | connection");
    }

    @Test
    void boundariesReferencesAndNestedParts() throws IOException {
        String model = WALLS + """
                #4=IFCSPACE('s',$,'Room',$,$,$,$,$,$,$,$);#5=IFCRELSPACEBOUNDARY('r',$,$,$,#4,%s,$,.PHYSICAL.,.INTERNAL.);
                #6=IFCBUILDINGSTOREY('t',$,'Top',$,$,$,$,$,$,$);#7=IFCRELREFERENCEDINSPATIALSTRUCTURE('u',$,$,$,(%s),#6);
                #8=IFCTASK('j',$,'Job',$,$,$,$,$,$,.F.,$,$,$);#9=IFCRELNESTS('n',$,$,$,#8,(%s));""";
        assertThat(revisions.between(model.formatted("#1", "#1", "#1,#3"), model.formatted("#2", "#1,#2", "#1,#2,#3")))
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactly("Room | boundary", "B | parent", "B | reference");
    }

    @Test
    void typesAndIgnoredDetailsNarrowIt() {
        IfcDiff week = IfcDiff.of(IfcFile.read(Revisions.MONDAY), IfcFile.read(Revisions.FRIDAY));
        assertThat(week.withTypes(List.of("ifcdo?r", "IfcFurnishingElement"))
                        .compare()
                        .counts())
                .map(Differences.Count::ifcType)
                .containsExactly("IfcDoor", "IfcFurniture");
        assertThat(Revisions.lines(week.withIgnored(List.of("place*", "SHAPE", "Pset_*.Fire*"))
                        .compare()))
                .containsExactly("Table 2 | REMOVED");
        assertThatThrownBy(() -> week.withIgnored(List.of("placment")).compare())
                .hasMessageContaining("is no aspect");
        assertThatThrownBy(() -> week.withTypes(List.of("IfcDor")).compare())
                .hasMessageContaining("Did you mean IfcDoor");
    }

    @Test
    void aStoreyThatMovesIsSaidOnce() throws IOException {
        Differences found = IfcDiff.of(
                        revisions.kiosk(),
                        revisions.kiosk(
                                "#21=IFCLOCALPLACEMENT(",
                                        "#200=IFCAXIS2PLACEMENT3D(#201,$,$);#201=IFCCARTESIANPOINT((0.,0.,300.));#21=IFCLOCALPLACEMENT($,#200);#202=IFCLOCALPLACEMENT(",
                                "'EI30'", "'EI90'"))
                .compare();
        assertThat(found.storeyMoves())
                .map(StoreyMove::toString)
                .containsExactly("Storey Ground floor moved 0.3 m, and 5 objects with it.");
        assertThat(found.changes()).hasSize(6);
        assertThat(found.summary())
                .flatMap(Change::details)
                .map(Detail::name)
                .containsExactly("moved 0.3 m", "Pset_DoorCommon.FireRating");
    }
}
