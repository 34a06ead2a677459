package org.ifcgraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.ifcgraph.geometry.Models.*;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.ifcgraph.fixtures.Sketch;
import org.junit.jupiter.api.Test;

/** What holds for any solid. The seeds are fixed. */
class PropertiesTest {
    private static final int CASES = 150;

    /** On a coarse grid, so that faces are often flush, or anywhere and turned any way. */
    private static String solid(Random random, double unit) {
        boolean gridded = random.nextInt(3) > 0;
        Supplier<Double> size = () -> unit * (gridded ? 1 + random.nextInt(4) / 2.0 : 1 + 2 * random.nextDouble());
        String at = "{AXIS2PLACEMENT3D {P " + (size.get() - unit) + "," + (size.get() - unit) + ","
                + (size.get() - unit) + "}," + (gridded ? "$" : direction(random)) + ",$}";
        return switch (random.nextInt(4)) {
            case 0 -> "{RIGHTCIRCULARCYLINDER " + at + "," + size.get() + "," + size.get() / 2 + "}";
            case 1 ->
                "{EXTRUDEDAREASOLID {USHAPEPROFILEDEF .AREA.,$,$," + 2 * size.get() + "," + size.get() + "," + unit / 2
                        + "," + unit / 2 + ",$,$,$}," + at + ",{D 0,0,1}," + size.get() + "}";
            default -> "{BLOCK " + at + "," + size.get() + "," + size.get() + "," + size.get() + "}";
        };
    }

    private static String direction(Random random) {
        return "{D " + random.nextGaussian() + "," + random.nextGaussian() + "," + random.nextGaussian() + "}";
    }

    /** Nothing is left of some cuts. */
    private static double volume(Shape shape) {
        shape.problem()
                .ifPresent(
                        problem -> assertThat(problem).containsAnyOf("none is left", "leave nothing", "no thickness"));
        return shape.problem().isPresent() ? 0 : shape.volume().orElseThrow();
    }

    @Test
    void aCutAndItsRemainderAddUpToTheWholeAndStayClosed() {
        Random random = new Random(19);
        Sketch sketch = new Sketch();
        for (int i = 0; i < CASES; i++) {
            String whole = sketch.add(solid(random, 1));
            String knife = sketch.add(
                    i % 5 == 0
                            ? "{HALFSPACESOLID {PLANE {AXIS2PLACEMENT3D {P 1,1,1}," + direction(random) + ",$}},.T.}"
                            : solid(random, 1));
            sketch.product("WALL", "whole" + i, whole);
            sketch.product("WALL", "rest" + i, "{BOOLEANRESULT .DIFFERENCE.," + whole + "," + knife + "}");
            sketch.product("WALL", "cut" + i, "{BOOLEANRESULT .INTERSECTION.," + whole + "," + knife + "}");
        }
        Map<String, Shape> shapes = byName(sketch);
        int divided = 0;
        for (int i = 0; i < CASES; i++) {
            double rest = volume(shapes.get("rest" + i));
            double cut = volume(shapes.get("cut" + i));
            assertThat(rest + cut).as("case %d", i).isCloseTo(volume(shapes.get("whole" + i)), withinPercentage(0.02));
            divided += rest > 0 && cut > 0 ? 1 : 0;
        }
        assertThat(divided).isGreaterThan(CASES / 2);
        assertThat(shapes.values())
                .filteredOn(shape -> shape.problem().isEmpty())
                .allMatch(shape -> shape.mesh().isClosed());
    }

    private static Map<String, Shape> walls(String prefix, double unit, Random moves) {
        Random random = new Random(23);
        Sketch sketch = new Sketch("IFC4", "{SIUNIT *,.LENGTHUNIT.," + prefix + ",.METRE.}");
        for (int i = 0; i < CASES; i++) {
            String placement = sketch.add("{LOCALPLACEMENT $,"
                    + (moves == null
                            ? "{A 0,0,0}"
                            : "{AXIS2PLACEMENT3D {P " + 6e6 * moves.nextDouble() + "," + 6e6 * moves.nextDouble()
                                    + ",9}," + direction(moves) + "," + direction(moves) + "}")
                    + "}");
            String wall = sketch.product("WALL", "wall" + i, solid(random, unit), placement, "");
            for (int hole = 0; hole < 3; hole++) {
                sketch.relate(
                        "VOIDSELEMENT",
                        wall + ","
                                + sketch.product(
                                        "OPENINGELEMENT",
                                        "",
                                        solid(random, unit),
                                        "{LOCALPLACEMENT " + placement + ",{A 0,0,0}}",
                                        ""));
            }
        }
        return byName(sketch);
    }

    @Test
    void movingTurningOrAnotherUnitKeepsAVolume() {
        Map<String, Shape> plain = walls("$", 1, null);
        assertThat(plain).hasSize(CASES);
        for (Map<String, Shape> other : List.of(walls("$", 1, new Random(5)), walls(".MILLI.", 1000, null))) {
            plain.forEach((name, shape) ->
                    assertThat(volume(other.get(name))).as(name).isCloseTo(volume(shape), within(1e-4)));
        }
    }
}
