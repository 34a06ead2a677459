package org.ifcgraph.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.importer.IfcFile;
import org.ifcgraph.importer.ImportOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanTest {
    private static final Drawing GROUND = Drawing.of(Models.STUDIO).withStorey("Ground");
    private static final String UPSTAIRS_DOOR_ID = "0Sf7pEBysE2Ws3S79s72AL";

    @TempDir
    Path folder;

    @Test
    void aPlanHasWhatIsCutOrBelowWithNamesAndALegend() throws Exception {
        Drawn plan = Drawn.of(GROUND);
        assertThat(plan.warnings()).isEmpty();
        assertThat(plan.objects())
                .doesNotHaveDuplicates()
                .contains(Models.SOUTH_WALL_ID, Models.ARCHIVE_DOOR_ID, "0Y4ss3pwbwm1Fjt7GcvVsS")
                .doesNotContain(Models.DUCT_ID, UPSTAIRS_DOOR_ID);
        assertThat(plan.of(Models.SOUTH_WALL_ID, "/g/@fill")).contains("#3b4350");
        assertThat(plan.texts())
                .contains("Lobby", "0.01", "Plant room", "Wall or column", "Door", "Window", "Below the cut")
                .doesNotContain("Landing");
    }

    @Test
    void theScaleBarIsTrue() throws Exception {
        Drawn plan = Drawn.of(GROUND);
        double bar = Double.parseDouble(plan.all("//text[.='5 m']/@x").get(0))
                - Double.parseDouble(plan.all("//text[.='0']/@x").get(0));
        assertThat(Drawn.box(plan.of(Models.SOUTH_WALL_ID, "//@d")).getWidth() / bar * 5)
                .isCloseTo(22, within(0.01));
    }

    @Test
    void severalStoreysAreListedAndOneGoesByNameGlobalIdOrStepId() throws Exception {
        Drawing studio = Drawing.of(Models.STUDIO);
        assertThat(studio.storeys()).containsExactly("Ground", "First");
        assertThatThrownBy(() -> Drawn.of(studio)).hasMessageContaining("--storey: 'Ground', 'First'");
        assertThatThrownBy(() -> Drawn.of(studio.withStorey("Attic")))
                .hasMessageContaining("The storeys are 'Ground', 'First'");
        for (String name : List.of("first", "0CkLhIFJyMkfmzoBYL4khM", "#840")) {
            assertThat(Drawn.of(studio.withStorey(name)).objects())
                    .contains(UPSTAIRS_DOOR_ID)
                    .doesNotContain(Models.ARCHIVE_DOOR_ID);
        }
    }

    /** The Archive is north of its door, and y runs down the sheet. */
    @ParameterizedTest
    @CsvSource({"SINGLE_SWING_LEFT, true", "SINGLE_SWING_RIGHT, false"})
    void aDoorSwingsFromItsHinge(String operation, boolean hingedWest) throws Exception {
        Drawn plan = Drawn.of(withArchiveDoor(operation));
        List<String> swing = plan.of(Models.ARCHIVE_DOOR_ID, "/g[@fill='none']/path/@d");
        double[] points = Drawn.points(swing.get(0));
        Rectangle2D swept = Drawn.box(swing);
        assertThat(points[points.length - 2]).isCloseTo(hingedWest ? swept.getMinX() : swept.getMaxX(), within(0.01));
        assertThat(points[points.length - 1]).isCloseTo(swept.getMaxY(), within(0.01));
        assertThat(swept.getHeight()).isCloseTo(swept.getWidth(), within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NOTDEFINED", "SLIDING_TO_LEFT"})
    void noSwingIsGuessed(String operation) throws Exception {
        Drawn plan = Drawn.of(withArchiveDoor(operation));
        assertThat(plan.of(Models.ARCHIVE_DOOR_ID, "/g/@fill")).isNotEmpty().doesNotContain("none");
    }

    private Drawing withArchiveDoor(String operation) throws IOException {
        return Drawing.of(Models.studio(folder, "0\\.8,\\.DOOR\\.,\\.\\w+\\.", "0.8,.DOOR.,." + operation + "."))
                .withStorey("Ground");
    }

    @Test
    void aHighlightShowsAboveTheCutAndIsHatchedAndCounted() throws Exception {
        Drawn plan =
                Drawn.of(GROUND.withHighlight(List.of(Models.DUCT, new Item("studio", 913), new Item("studio", 1115))));
        assertThat(plan.all("//g[@class='highlight']/@data-globalid")).containsExactly(Models.DUCT_ID);
        assertThat(plan.of(Models.DUCT_ID, "/g[@stroke-dasharray]/@fill")).contains("url(#hatch-highlight)");
        assertThat(plan.texts()).contains("Highlighted: 1 of 3");
        assertThat(plan.warnings())
                .containsExactly(
                        "Highlighted objects on other storeys: 1, on 'First'.",
                        "Highlighted nodes that have no shape in the models drawn: 1.");
    }

    @Test
    void eachValueHasAColourAndALineOfTheLegend() throws Exception {
        Drawn plan = Drawn.of(GROUND.withColours(
                "Rating",
                Map.of(
                        new Item("studio", 26),
                        "EI60",
                        new Item("studio", 364),
                        "EI30",
                        new Item("studio", 913),
                        "EI90")));
        assertThat(plan.texts()).containsSequence("Rating", "EI30", "EI60").doesNotContain("EI90");
        assertThat(plan.of(Models.ARCHIVE_DOOR_ID, "/g/@fill")).contains("#77aadd");
        assertThat(plan.of(Models.SOUTH_WALL_ID, "/g/@fill")).contains("#eedd88");
        assertThat(plan.all("//g[starts-with(title, 'IfcWindow')]/g/@fill"))
                .isNotEmpty()
                .allMatch(fill -> fill.matches("#(..)\\1\\1"));
    }

    @Test
    void manyNumbersGoIntoRanges() throws Exception {
        long[] walls = {26, 33, 41, 48, 56, 64, 72, 79, 87, 94, 101, 108, 115};
        Map<Item, String> lengths = new HashMap<>();
        IntStream.range(0, walls.length).forEach(i -> lengths.put(new Item("studio", walls[i]), i + ".5"));
        assertThat(Drawn.of(GROUND.withColours("Length", lengths)).texts())
                .containsSequence("Length", "0.5 to 1.5", "2.5 to 4.5", "5.5 to 6.5", "7.5 to 9.5", "10.5 to 12.5");
    }

    @Test
    void aRouteIsDrawnWhereItRuns() throws Exception {
        Drawing walk = GROUND.withRoute(
                List.of(new Point(3, 1, 0), new Point(1, 4, 0), new Point(1, 8, 3), new Point(4, 8, 3)));
        String line = "//g[@stroke='#332288' and @stroke-width='3']/path/@d";
        Drawn below = Drawn.of(walk);
        assertThat(Drawn.points(below.all(line).get(0))).hasSize(6);
        assertThat(below.warnings()).containsExactly("The route runs on other storeys: 'First'.");
        assertThat(Drawn.of(GROUND).all(line)).isEmpty();
    }

    @Test
    void modelsLieOnTopOfEachOtherAndShareTheirStoreys() throws Exception {
        Drawing both = Drawing.of(List.of(Models.shapes("house.ifc"), Models.shapes("services.ifc")));
        assertThat(both.storeys()).containsExactly("Ground", "First");
        assertThat(Drawn.of(both.withStorey("Ground")).all("//g/title"))
                .anyMatch(title -> title.startsWith("IfcWall"))
                .anyMatch(title -> title.startsWith("IfcDuctSegment"));
    }

    @Test
    void aModelWithNoStoreysIsSeenFromAbove() throws Exception {
        Drawn plan = Drawn.of(Drawing.of(Models.studio(
                folder, "IFCBUILDINGSTOREY\\(", "IFCBUILDING(", "(?<=\\.ELEMENT\\.,\\d\\.)\\)", ",$,$)")));
        assertThat(plan.texts()).contains("Seen from above");
        assertThat(plan.all("//g/title")).contains("IfcSlab Roof");
    }

    @Test
    void storeysAtOneHeightWithNoRoomsArePartsSeenFromAbove() throws Exception {
        Drawing parts = Drawing.of(Models.studio(
                folder,
                "IFCSPACE\\(",
                "IFCSPATIALZONE(",
                "\\.ELEMENT\\.,\\$,\\$\\)(?=;\\s*#\\d+=IFC(?!RELAGG))",
                "$)",
                "IFCDOOR\\(",
                "IFCWINDOW(",
                "(?<=\\.1,\\d\\.\\d),\\.DOOR\\.,\\.\\w+\\.",
                ",$,$",
                "'First',\\$,\\$,#839,\\$,\\$,\\.ELEMENT\\.,3\\.",
                "'First',$,$,#16,$,$,.ELEMENT.,0."));
        Drawn whole = Drawn.of(parts);
        assertThat(whole.objects()).contains(Models.ARCHIVE_DOOR_ID, UPSTAIRS_DOOR_ID);
        assertThat(whole.warnings()).singleElement().asString().contains("seen from above", "'First', 'Ground'");
        assertThat(Drawn.of(parts.withStorey("First")).objects())
                .contains(UPSTAIRS_DOOR_ID)
                .doesNotContain(Models.ARCHIVE_DOOR_ID);
    }

    @Test
    void whatHasNoShapeIsCountedInTheLegendAndAWarning() throws Exception {
        Drawn plan = Drawn.of(
                Drawing.of(Models.studio(folder, "#22=IFCEXTRUDEDAREASOLID\\(#\\d+", "#22=IFCEXTRUDEDAREASOLID($"))
                        .withStorey("Ground"));
        assertThat(plan.objects()).doesNotContain(Models.SOUTH_WALL_ID);
        assertThat(plan.texts()).contains("Not drawn, since no shape could be made: 1");
        assertThat(plan.warnings()).singleElement().asString().contains("IfcWall #26", "#22");
    }

    @Test
    void aModelWithoutGeometryIsRefusedAndTheOldFileStays() throws IOException {
        Path file = Files.writeString(folder.resolve("plan.html"), "old");
        IfcFile bare = IfcFile.read(
                Fixtures.ifc("studio.ifc"), ImportOptions.defaults().withGeometry(false));
        assertThatThrownBy(() -> Drawing.of(bare).write(file)).hasMessageContaining("imported without geometry");
        assertThat(file).hasContent("old");
    }

    @Test
    void textStaysText() throws Exception {
        String name = "<b>&\"%s]]>";
        Drawn plan = Drawn.of(Drawing.of(
                        Models.studio(folder, "'(Ground|Lobby|South wall)'", "'" + name + "'", "'0.01'", "'\\X\\00'"))
                .withStorey(name));
        assertThat(plan.texts()).contains("\\u0000").filteredOn(name::equals).hasSize(2);
        assertThat(plan.of(Models.SOUTH_WALL_ID, "/title")).containsExactly("IfcWall " + name);
    }

    @Test
    void theNamesOfRoomsThatLieOnEachOtherDoNotCollide() throws Exception {
        Drawn plan = Drawn.of(Drawing.of(Models.studio(folder, "(?<='0\\.0\\d',\\$,\\$,)#\\d+,#\\d+", "#116,#122"))
                .withStorey("Ground"));
        List<Rectangle2D> boxes = new ArrayList<>();
        for (String number : plan.all("//text[starts-with(., '0.0') and @x]")) {
            String text = "//text[.='" + number + "']/@";
            double size = Double.parseDouble(plan.all(text + "font-size").get(0));
            Rectangle2D box = new Rectangle2D.Double(
                    Double.parseDouble(plan.all(text + "x").get(0)) - size,
                    Double.parseDouble(plan.all(text + "y").get(0)) - 2 * size,
                    2 * size,
                    2 * size);
            assertThat(boxes).noneMatch(box::intersects);
            boxes.add(box);
        }
        assertThat(boxes).hasSize(9);
    }
}
