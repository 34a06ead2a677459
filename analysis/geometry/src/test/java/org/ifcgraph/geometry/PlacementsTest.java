package org.ifcgraph.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.geometry.Models.*;

import org.ifcgraph.fixtures.Sketch;
import org.junit.jupiter.api.Test;

/** A thin post, a metre high, is placed on grids and along alignments. */
class PlacementsTest {
    private static final String EAST = "{LINE {P 0,0},{VECTOR {D 1,0},1.}}";

    private static Shape post(Sketch sketch, String placement) {
        sketch.product("COLUMN", "it", Sketch.box(-0.001, -0.001, 0, 0.001, 0.001, 1), placement, "");
        return byName(sketch).get("it");
    }

    private static void standsAt(Shape post, double x, double y, double z) {
        hasBox(post, x, y, z, x, y, z + 1);
    }

    private static String segment(String at, String heading, double start, double length, String parent) {
        return "{CURVESEGMENT .CONTINUOUS.,{AXIS2PLACEMENT2D {P " + at + "},{D " + heading + "}},IFCLENGTHMEASURE("
                + start + "),IFCLENGTHMEASURE(" + length + ")," + parent + "}";
    }

    private static String plan(String... segments) {
        return "{COMPOSITECURVE (" + String.join(",", segments) + "),.F.}";
    }

    private static Shape along(String curve, double distance, double left, String axis) {
        return post(
                civil(),
                "{LINEARPLACEMENT $,{AXIS2PLACEMENTLINEAR {POINTBYDISTANCEEXPRESSION IFCLENGTHMEASURE(" + distance
                        + ")," + left + ",$,$," + curve + "}," + axis + ",$},$}");
    }

    @Test
    void onAGridWithOffsets() {
        Sketch sketch = new Sketch();
        sketch.add(
                "{GRID " + sketch.root("grid")
                        + ",$,{LOCALPLACEMENT $,{A 100,200,3}},$,({#100 GRIDAXIS 'A',{POLY 0,5 9,5},.T.}),({#101 GRIDAXIS '1',{POLY 4,0 4,9},.T.}),$,$}");
        standsAt(post(sketch, "{GRIDPLACEMENT {VIRTUALGRIDINTERSECTION (#100,#101),(0.5,1.,2.)},$}"), 103, 205.5, 5);
    }

    @Test
    void alongALineAndAnArcThatTurnsEitherWay() {
        for (int left : new int[] {1, -1}) {
            String curve = plan(
                    segment("0,0", "1,0", 0, 100, EAST),
                    segment("100,0", "1,0", 0, left * 100 * PI, "{CIRCLE {A2 0,0},100.}"));
            standsAt(along(curve, 40, 2, "$"), 40, 2, 0);
            standsAt(along(curve, 100 + 50 * PI, 2, "$"), 200 - 2 * left, 100 * left, 0);
        }
    }

    @Test
    void alongAClothoid() {
        // By Fresnel's series, with a heading of half a radian at its end.
        double x = 100 * (1 - 0.25 / 10 + 0.0625 / 216);
        double y = 100 * (0.5 / 3 - 0.125 / 42 + 0.03125 / 1320);
        standsAt(along(plan(segment("0,0", "1,0", 0, 100, "{CLOTHOID {A2 0,0},100.}")), 100, 0, "$"), x, y, 0);
        standsAt(along(plan(segment("0,0", "0,1", 0, 100, "{CLOTHOID {A2 0,0},-100.}")), 100, 0, "$"), y, x, 0);
    }

    @Test
    void upAGradientAndOverAParabola() {
        String curve = "{GRADIENTCURVE (" + segment("0,10", "1,0.02", 0, 100 * Math.hypot(1, 0.02), EAST) + ","
                + segment("100,12", "1,0.02", 0, 100.01, "{POLYNOMIALCURVE {A2 0,0},(0.,1.),(12.,0.02,-0.0002),$}")
                + "),.F.," + plan(segment("0,0", "0,1", 0, 200, EAST)) + ",$}";
        Point onTheSlope = along(curve, 50, 0, "$").box().orElseThrow().centre();
        assertThat(onTheSlope.distance(new Point(0, 49.99, 11.5))).isLessThan(0.002);
        standsAt(along(curve, 150, 3, "$"), -3, 150, 12.5);
    }

    @Test
    void cantLiftsAndLeans() {
        String level = "{GRADIENTCURVE (" + segment("0,0", "1,0", 0, 100, EAST) + "),.F.,"
                + plan(segment("0,0", "1,0", 0, 100, EAST)) + ",$}";
        String leaning = "{AXIS2PLACEMENT3D {P %s,0.075,0},{D 0,0.1,0.995},{D 1,0,0}}";
        String curve = "{SEGMENTEDREFERENCECURVE ({CURVESEGMENT .CONTINUOUS.," + leaning.formatted("0")
                + ",IFCLENGTHMEASURE(0.),IFCLENGTHMEASURE(100.)," + EAST + "}),.F.," + level + ","
                + leaning.formatted("100") + "}";
        hasBox(along(curve, 50, 0, "$"), 50, 0, 0.075, 50, 0.1, 1.07);
    }
}
