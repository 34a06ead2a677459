package org.ifcgraph.geometry;

import static java.lang.Math.PI;
import static org.ifcgraph.geometry.Models.*;

import org.junit.jupiter.api.Test;

class SweepsTest {
    private static final String FLAT_BAR = "{RECTANGLEPROFILEDEF .AREA.,$,$,0.4,0.2}";
    private static final String QUARTER =
            "{TRIMMEDCURVE {CIRCLE {A 0,0,0},5.},({P 5,0,0}),({P 0,5,0}),.T.,.CARTESIAN.}";

    @Test
    void aTaperedExtrusionIsAFrustum() {
        holds(
                of(
                        "{EXTRUDEDAREASOLIDTAPERED {RECTANGLEPROFILEDEF .AREA.,$,$,2.,2.},$,{D 0,0,1},3.,{RECTANGLEPROFILEDEF .AREA.,$,$,1.,1.}}"),
                7,
                -1,
                -1,
                0,
                1,
                1,
                3);
        holds(
                of(
                        "{EXTRUDEDAREASOLIDTAPERED {CIRCLEPROFILEDEF .AREA.,$,$,2.},$,{D 0,0,1},3.,{CIRCLEPROFILEDEF .AREA.,$,$,0.1}}"),
                PI * 4.21,
                -2,
                -2,
                0,
                2,
                2,
                3);
    }

    @Test
    void aRevolutionFollowsPappus() {
        String axis = ",$,{AXIS1PLACEMENT {P 0,0,0},{D 0,1,0}},";
        holds(
                of("{REVOLVEDAREASOLID {CIRCLEPROFILEDEF .AREA.,$,{A2 3,0},0.5}" + axis + "6.283185307179586}"),
                1.5 * PI * PI,
                -3.5,
                -0.5,
                -3.5,
                3.5,
                0.5,
                3.5);
        holds(
                of("{REVOLVEDAREASOLID {ARBITRARYCLOSEDPROFILEDEF .AREA.,$,{POLY 0,0 1,0 0,3 0,0}}" + axis
                        + "6.283185307179586}"),
                PI,
                -1,
                0,
                -1,
                1,
                3,
                1);
        holds(
                of("{REVOLVEDAREASOLIDTAPERED {RECTANGLEPROFILEDEF .AREA.,$,{A2 3,0},1.,2.}" + axis
                        + "1.,{RECTANGLEPROFILEDEF .AREA.,$,{A2 3,0},1.,1.}}"),
                4.5);
    }

    @Test
    void aDiskIsMitredOrFilleted() {
        String bend = "{POLY 0,0,0 4,0,0 4,0,3},0.1,";
        holds(of("{SWEPTDISKSOLID " + bend + "0.08,$,$}"), 7 * PI * 0.0036, 0, -0.1, -0.1, 4.1, 0.1, 3);
        holds(of("{SWEPTDISKSOLIDPOLYGONAL " + bend + "$,$,$,1.}"), (5 + PI / 2) * PI * 0.01);
        holds(of("{SWEPTDISKSOLID " + bend + "$,0.5,1.}"), 2 * PI * 0.01, 2, -0.1, -0.1, 4, 0.1, 0.1);
        holds(
                of("{SWEPTDISKSOLID {CIRCLE {A 0,0,0},2.},0.1,$,$,$}"),
                4 * PI * PI * 0.01,
                -2.1,
                -2.1,
                -0.1,
                2.1,
                2.1,
                0.1);
    }

    @Test
    void aProfilesXAxisFollowsItsReference() {
        holds(
                of("{FIXEDREFERENCESWEPTAREASOLID " + FLAT_BAR + ",$," + QUARTER + ",$,$,{D 0,0,1}}"),
                0.2 * PI,
                0,
                0,
                -0.2,
                5.1,
                5.1,
                0.2);
        holds(
                of("{SURFACECURVESWEPTAREASOLID " + FLAT_BAR + ",{A 0,0,1}," + QUARTER + ",$,$,{PLANE {A 0,0,0}}}"),
                0.2 * PI,
                0,
                0,
                0.8,
                5.1,
                5.1,
                1.2);
        holds(
                of("{SURFACECURVESWEPTAREASOLID " + FLAT_BAR + ",$," + QUARTER
                        + ",$,$,{CYLINDRICALSURFACE {A 0,0,0},5.}}"),
                0.2 * PI,
                0,
                0,
                -0.1,
                5.2,
                5.2,
                0.1);
    }

    @Test
    void sectionsAreJoinedAlongTheirCurve() {
        String at = "{AXIS2PLACEMENTLINEAR {POINTBYDISTANCEEXPRESSION IFCLENGTHMEASURE(%s),$,$,$,#100},$,$}";
        holds(
                of(
                        civil(),
                        "{SECTIONEDSOLIDHORIZONTAL {#100 POLY 0,0,0 20,0,0},({RECTANGLEPROFILEDEF .AREA.,$,$,4.,1.},{RECTANGLEPROFILEDEF .AREA.,$,$,2.,1.}),("
                                + at.formatted("5.") + "," + at.formatted("15.") + ")}"),
                30,
                5,
                -2,
                -0.5,
                15,
                2,
                0.5);
        holds(
                of(
                        "{SECTIONEDSPINE {COMPOSITECURVE ({COMPOSITECURVESEGMENT .DISCONTINUOUS.,.T.,{POLY 0,0,0 0,0,2}}),.F.},("
                                + FLAT_BAR + "," + FLAT_BAR + "),({A 0,0,0},{A 0,0,2})}"),
                0.16,
                -0.2,
                -0.1,
                0,
                0.2,
                0.1,
                2);
    }

    @Test
    void primitivesAndWhatBooleansMakeOfThem() {
        holds(of("{CSGSOLID {SPHERE {A 0,0,0},2.}}"), 32 * PI / 3, -2, -2, -2, 2, 2, 2);
        holds(of("{CSGSOLID {RIGHTCIRCULARCONE {A 0,0,0},3.,1.}}"), PI, -1, -1, 0, 1, 1, 3);
        holds(of("{CSGSOLID {RECTANGULARPYRAMID {A 0,0,0},2.,4.,3.}}"), 8, 0, 0, 0, 2, 4, 3);
        String both = ",{BLOCK {A 0,0,0},2.,2.,2.},{RIGHTCIRCULARCYLINDER {A 0,0,0},3.,1.}}";
        holds(of("{BOOLEANRESULT .DIFFERENCE." + both), 8 - PI / 2, 0, 0, 0, 2, 2, 2);
        holds(of("{BOOLEANRESULT .INTERSECTION." + both), PI / 2, 0, 0, 0, 1, 1, 2);
        holds(of("{BOOLEANRESULT .UNION." + both), 8 + 2.5 * PI, -1, -1, 0, 2, 2, 3);
        holds(of("{BOOLEANRESULT .DIFFERENCE.,{BLOCK {A -2,-2,-2},4.,4.,4.},{SPHERE {A 0,0,2},1.5}}"), 64 - 2.25 * PI);
        holds(
                of(
                        "{BOOLEANRESULT .DIFFERENCE.,{RIGHTCIRCULARCYLINDER {A 0,0,0},1.,1.},{RIGHTCIRCULARCYLINDER {A 0,0,0},1.,0.98}}"),
                PI * 0.0396);
    }
}
