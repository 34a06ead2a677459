package org.ifcgraph.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.drawing.shared.ReportScene;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small models that are hard to draw, with answers that follow from how each is built. */
class PlanCasesTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Fixtures.root().resolve("src-test-fixtures/plans").resolve(name);
    }

    private static Drawn plan(Path file) throws Exception {
        return Drawn.of(Drawing.of(IfcFile.read(file)));
    }

    @Test
    void aRoomWithAStripBelowTheScreedIsFilledWhole() throws Exception {
        Drawn plan = plan(file("room-with-low-sliver.ifc"));
        Rectangle2D canteen = Drawn.box(plan.of("0Case00000000000000130", "//@d"));
        Rectangle2D office = Drawn.box(plan.of("0Case00000000000000150", "//@d"));
        assertThat(plan.texts()).contains("Canteen", "Office");
        assertThat(canteen.getWidth() * canteen.getHeight())
                .isGreaterThan(0.99 * office.getWidth() * office.getHeight());
    }

    @Test
    void openTreadsAboveTheCutAreDrawnInBrokenLines() throws Exception {
        String broken = String.join(
                "", plan(file("open-treads.ifc")).of("0Case00000000000000281", "/g[@stroke-dasharray]//@d"));
        assertThat(broken.chars().filter(letter -> letter == 'M')).hasSize(10);
    }

    /** Whether each leaf, from west to east, opens to the north. Y runs down the sheet. */
    private static List<Boolean> opensNorth(Drawn plan, String door) throws Exception {
        return Stream.of(String.join("", plan.of(door, "/g[@fill='none']/path/@d"))
                        .split("(?=M)"))
                .map(Drawn::points)
                .sorted(Comparator.comparingDouble(points -> points[points.length - 2]))
                .map(points -> points[points.length - 3] < points[points.length - 1])
                .toList();
    }

    @Test
    void fixedAndOppositeDoorsSwingAsInTheSpecification() throws Exception {
        Drawn plan = plan(file("door-swings.ifc"));
        assertThat(opensNorth(plan, "0000000000000000000100")).containsExactly(true);
        assertThat(opensNorth(plan, "0000000000000000000110")).containsExactly(false, true);
        assertThat(opensNorth(plan, "0000000000000000000120")).containsExactly(true, false);
        assertThat(opensNorth(plan, "0000000000000000000130")).containsExactly(true);
    }

    /** The studio with one more product, whose body is the given mesh. */
    private IfcFile studioWith(String entity, String points, String triangles) throws IOException {
        String text = Files.readString(Fixtures.ifc("studio.ifc"));
        String context = text.replaceAll("(?s).*?(#\\d+)=IFCGEOMETRICREPRESENTATIONCONTEXT.*", "$1");
        int end = text.lastIndexOf("ENDSEC;");
        return IfcFile.read(Files.writeString(
                folder.resolve("studio.ifc"),
                text.substring(0, end)
                        + "#9001=IFCCARTESIANPOINTLIST3D((" + points + "));\n#9002=IFCTRIANGULATEDFACESET(#9001,$,$,("
                        + triangles + "),$);\n"
                        + "#9003=IFCSHAPEREPRESENTATION(" + context
                        + ",'Body','Tessellation',(#9002));\n#9004=IFCPRODUCTDEFINITIONSHAPE($,$,(#9003));\n"
                        + "#9005=" + entity + "('0000000000000000009005',$,'Outside',$,$,$,#9004,$,$);\n"
                        + text.substring(end)));
    }

    @Test
    void aPlanIsFittedToTheBuildingAndNotToATree() throws Exception {
        IfcFile withTree = studioWith(
                "IFCBUILDINGELEMENTPROXY",
                "(90.,0.,0.),(92.,0.,0.),(91.,2.,0.),(91.,1.,2.)",
                "(1,3,2),(1,2,4),(2,3,4),(3,1,4)");
        Drawn plan = Drawn.of(Drawing.of(withTree).withStorey("Ground"));
        assertThat(plan.of(Models.SOUTH_WALL_ID, "//@d"))
                .isEqualTo(
                        Drawn.of(Drawing.of(Models.STUDIO).withStorey("Ground")).of(Models.SOUTH_WALL_ID, "//@d"));
        assertThat(plan.texts()).contains("Objects on the site, beyond the edge of this plan: 1");
    }

    @Test
    void aReportLeavesOutAHugeTerrainAndSaysSo() throws IOException {
        IfcFile model = studioWith(
                "IFCGEOGRAPHICELEMENT", "(0.,0.,0.),(9.,0.,0.),(0.,9.,0.)", "(1,2,3),".repeat(260_000) + "(1,2,3)");
        ReportScene scene = ReportScene.of(List.of(model), List.of(new Item("studio", 9005), Models.DUCT));
        assertThat(scene.isEmpty()).isFalse();
        assertThat(scene.warnings())
                .singleElement()
                .asString()
                .contains("too many faces: 1", "IfcGeographicElement #9005");
    }
}
