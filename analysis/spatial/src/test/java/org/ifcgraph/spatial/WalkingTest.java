package org.ifcgraph.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.geometry.Point;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Routes keep to where a person can walk. */
class WalkingTest {
    private static Path file(String name) {
        return Fixtures.shapes("cases/routes/" + name);
    }

    private static IfcRoutes routes(Sketch sketch) {
        return IfcRoutes.of(IfcFile.read(sketch.file()));
    }

    static List<String> expected() throws IOException {
        return Files.readAllLines(file("expected.jsonl"));
    }

    @ParameterizedTest
    @MethodSource("expected")
    void eachCasePassesThroughItsSpaces(String line) throws IOException {
        JsonNode row = new ObjectMapper().readTree(line);
        IfcRoutes routes = IfcRoutes.of(IfcFile.read(file(row.get("file").asText())));
        String from = row.get("args").get(1).asText();
        String to = row.get("args").get(2).asText();
        List<String> spaces = new ArrayList<>();
        row.get("values").forEach(name -> spaces.add(name.asText()));
        assertThat((to.equals("--to-exit") ? routes.toExit(from) : routes.between(from, to)).steps())
                .map(step -> step.space().label())
                .isEqualTo(spaces);
    }

    /** A hall of 10 m by 10 m, with doors at (0, 1) and (10, 1). */
    private static Sketch hall() {
        Sketch sketch = new Sketch();
        sketch.product("SPACE", "Hall", Sketch.box(0, 0, 0, 10, 10, 3));
        sketch.product("DOOR", "West", Sketch.box(-0.1, 0.5, 0, 0, 1.5, 2));
        sketch.product("DOOR", "East", Sketch.box(10, 0.5, 0, 10.1, 1.5, 2));
        return sketch;
    }

    private static void assertCrossingTakes(Sketch hall, double metres) {
        assertThat(routes(hall).between("West", "East").metres()).hasValueCloseTo(metres, within(0.1));
    }

    @Test
    void aHoleIsAvoidedWithoutARailing() {
        Sketch hall = hall();
        hall.opening(
                hall.product("SLAB", "", Sketch.box(-1, -1, -0.2, 11, 11, 0)), "", Sketch.box(4, -0.5, -1, 6, 4, 1));
        assertCrossingTakes(hall, 12.1);
    }

    @Test
    void aSlabThatEndsShortIsNotAHole() {
        Sketch hall = hall();
        hall.product("SLAB", "", Sketch.box(-1, -1, -0.2, 4, 11, 0));
        assertCrossingTakes(hall, 10.1);
    }

    @Test
    void aHandrailBlocksAndANarrowGapAtItsEndIsNoWay() {
        Sketch hall = hall();
        hall.product("RAILING", "", Sketch.box(4.99, 0.2, 0.95, 5.01, 6, 1));
        assertCrossingTakes(hall, 2 * Math.hypot(5, 5) + 0.15);
    }

    @Test
    void aPartitionIsPassedAtItsDoorOrNotAtAll() {
        Sketch hall = hall();
        String wall = hall.product("WALL", "", Sketch.box(4.95, 0, 0, 5.05, 10, 3));
        assertThat(routes(hall).between("West", "East").problem()).isPresent();
        hall.opening(wall, "", Sketch.box(4, 6, 0, 6, 7, 2));
        assertCrossingTakes(hall, 2 * Math.hypot(5, 5) + 0.2);
    }

    @Test
    void theFurthestPointCanLieBetweenTwoExits() {
        IfcRoutes routes = routes(hall()).fromFurthest();
        Route out = routes.toExit("Hall");
        assertThat(out.metres()).hasValueCloseTo(Math.hypot(5, 9) + 0.05, within(0.02));
        assertThat(out.path().get(0).distance(new Point(5, 10, 0))).isLessThan(0.05);
        assertThat(routes.escapes().get(0).route().metres()).isEqualTo(out.metres());
        assertThat(routes.between("Hall", "West").metres()).hasValueCloseTo(Math.hypot(10, 9) + 0.05, within(0.02));
    }

    @Test
    void noRouteCrossesAColumnOfAHall() {
        Route route = IfcRoutes.of(IfcFile.read(file("hall-with-100-columns.ifc")))
                .fromFurthest()
                .escapes()
                .get(0)
                .route();
        assertThat(route.path()).hasSizeGreaterThan(2);
        for (int i = 1; i < route.path().size(); i++) {
            Point from = route.path().get(i - 1);
            Point to = route.path().get(i);
            for (double share = 0; share < 1; share += 0.002) {
                double x = (from.x() + share * (to.x() - from.x())) % 5;
                double y = (from.y() + share * (to.y() - from.y())) % 5;
                assertThat(Math.max(Math.abs(x - 2.2), Math.abs(y - 2.2))).isGreaterThan(0.199);
            }
        }
    }

    /** A flight that is 1 m wide and rises eastwards from x, by 0.2 m for every 0.25 m. */
    private static String flight(double x, double y, int steps) {
        return IntStream.range(0, steps)
                .mapToObj(i -> Sketch.box(x + i / 4.0, y, 0, x + (i + 1) / 4.0, y + 1, (i + 1) / 5.0))
                .collect(Collectors.joining(","));
    }

    @Test
    void aFloorThatAFlightOnlyPassesIsNotReached() {
        Sketch sketch = new Sketch();
        sketch.product("SPACE", "Ground", Sketch.box(-2, 0, 0, 10, 3, 2.8));
        sketch.product("SPACE", "Gallery", Sketch.box(2, 1.2, 3, 6, 3, 5.8));
        sketch.product("SPACE", "Top", Sketch.box(7.5, 0, 6, 10, 3, 9));
        sketch.product("STAIR", "", flight(0, 0, 30));
        assertThat(new Related(IfcSpatial.of(IfcFile.read(sketch.file())).relations()).ways())
                .containsExactly("Ground Top STAIR");
    }

    @Test
    void aBalconyIsAnExitOnlyWithAStairDown() {
        Sketch sketch = hall();
        sketch.product("SPACE", "Upstairs", Sketch.box(0, 0, 3, 10, 10, 6));
        sketch.product("DOOR", "Balcony door", Sketch.box(-0.1, 7, 3, 0, 8, 5));
        sketch.product("SLAB", "", Sketch.box(-2, 6, 2.8, 0, 9, 3));
        assertThat(routes(sketch).toExit("Upstairs").problem()).isPresent();
        assertThat(routes(sketch).exitCaveat().orElseThrow()).contains("no way down: 'Balcony door'");
        sketch.product("STAIR", "", flight(-5.75, 7, 15));
        assertThat(routes(sketch).escapes().get(1).exit().orElseThrow().label()).isEqualTo("Balcony door");
    }
}
