package org.ifcgraph.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.within;
import static org.ifcgraph.geometry.Models.*;

import org.ifcgraph.fixtures.Sketch;
import org.junit.jupiter.api.Test;

/** Each profile is extruded by a metre, so its volume is its area. */
class ProfilesTest {
    /** What a fillet of radius 1 adds to a square corner, or takes from it. */
    private static final double FILLET = 1 - PI / 4;

    private static String extruded(String profile) {
        return "{EXTRUDEDAREASOLID " + profile + ",$,{D 0,0,1},1.}";
    }

    private static void has(String entity, String sizes, double area, double width, double depth) {
        holds(
                of(extruded("{" + entity + "PROFILEDEF .AREA.,$,$," + sizes + "}")),
                area,
                -width / 2,
                -depth / 2,
                0,
                width / 2,
                depth / 2,
                1);
    }

    private static Shape within(String curve) {
        return of(extruded("{ARBITRARYCLOSEDPROFILEDEF .AREA.,$," + curve + "}"));
    }

    @Test
    void roundAndSquareOnes() {
        has("ROUNDEDRECTANGLE", "2.,1.,0.5", 2 - FILLET, 2, 1);
        has("RECTANGLEHOLLOW", "0.2,0.1,0.01,0.02,0.03", 0.02 - 0.18 * 0.08 - 4 * FILLET * (9e-4 - 4e-4), 0.2, 0.1);
        has("CIRCLE", "0.004", PI * 16e-6, 0.008, 0.008);
        has("CIRCLE", "80.", PI * 6400, 160, 160);
        has("CIRCLEHOLLOW", "1.,0.002", PI * (1 - 0.998 * 0.998), 2, 2);
        has("ELLIPSE", "3.,0.5", PI * 1.5, 6, 1);
        has("TRAPEZIUM", "4.,2.,1.,1.", 3, 4, 1);
    }

    @Test
    void steelSectionsWithTheirFillets() {
        has("ISHAPE", "2.,3.,0.1,0.2,0.3,0.1,$", 0.8 + 0.26 + 4 * FILLET * (0.09 - 0.01), 2, 3);
        has("ASYMMETRICISHAPE", "2.,3.,0.1,0.2,0.3,1.,0.1,$,$,$,$,$", 0.4 + 0.1 + 0.27 + 2 * FILLET * 0.09, 2, 3);
        has("LSHAPE", "3.,2.,0.2,0.5,0.1,$", 0.96 + FILLET * (0.25 - 0.02), 2, 3);
        has("USHAPE", "3.,1.,0.1,0.2,0.3,0.1,$", 0.4 + 0.26 + 2 * FILLET * (0.09 - 0.01), 1, 3);
        has("TSHAPE", "3.,2.,0.1,0.2,0.3,$,$,$,$", 0.4 + 0.28 + 2 * FILLET * 0.09, 2, 3);
        has("ZSHAPE", "3.,1.,0.1,0.2,0.3,$", 0.4 + 0.26 + 2 * FILLET * 0.09, 1.9, 3);
        has("CSHAPE", "3.,1.,0.1,0.6,0.2", 0.3 + 0.16 + 0.12 - 4 * FILLET * (0.09 - 0.04), 1, 3);
    }

    @Test
    void aSlopedFlangeHasItsThicknessHalfWayOut() {
        // The slope takes as much from the tip as it adds at the root, but for what lies in the web.
        has("ISHAPE", "2.,3.,0.2,0.3,$,$,0.2", 1.2 + 0.48 - 4 * 0.9 * 0.05 * Math.tan(0.2), 2, 3);
        has("USHAPE", "3.,1.,0.2,0.3,$,$,0.2", 0.6 + 0.48 - 2 * 0.8 * 0.1 * Math.tan(0.2), 1, 3);
    }

    @Test
    void derivedCompositeAndCentreLineOnes() {
        String square = "{ARBITRARYCLOSEDPROFILEDEF .AREA.,$,{POLY 1,0 2,0 2,1 1,1 1,0}}";
        holds(of(extruded("{MIRROREDPROFILEDEF .AREA.,$," + square + ",*,$}")), 1, -2, 0, 0, -1, 1, 1);
        holds(
                of(extruded("{DERIVEDPROFILEDEF .AREA.,$," + square
                        + ",{CARTESIANTRANSFORMATIONOPERATOR2DNONUNIFORM {D 0,1},{D -1,0},{P 5,0},2.,3.},$}")),
                6,
                2,
                2,
                0,
                5,
                4,
                1);
        holds(
                of(extruded(
                        "{COMPOSITEPROFILEDEF .AREA.,$,(" + square + ",{RECTANGLEPROFILEDEF .AREA.,$,$,1.,2.}),$}")),
                3,
                -0.5,
                -1,
                0,
                2,
                1,
                1);
        holds(of(extruded("{CENTERLINEPROFILEDEF .AREA.,$,{POLY 0,0 2,0 2,3},0.2}")), 1, 0, -0.1, 0, 2.1, 3, 1);
        holds(
                of(
                        extruded(
                                "{ARBITRARYPROFILEDEFWITHVOIDS .AREA.,$,{POLY 0,0 4,0 4,4 0,4 0,0},({CIRCLE {A2 1,1},0.5},{POLY 2,2 3,2 3,3 2,3 2,2})}")),
                15 - PI / 4);
    }

    @Test
    void outlinesOfCurves() {
        String half =
                "{COMPOSITECURVE ({COMPOSITECURVESEGMENT .CONTINUOUS.,.T.,{POLY -2,0 2,0}},{COMPOSITECURVESEGMENT .CONTINUOUS.,%s}),.F.}";
        holds(
                within(half.formatted(
                        ".T.,{TRIMMEDCURVE {ELLIPSE {A2 0,0},2.,1.},({P 2,0}),({P -2,0}),.T.,.CARTESIAN.}")),
                PI,
                -2,
                0,
                0,
                2,
                1,
                1);
        holds(
                within(
                        half.formatted(
                                ".F.,{TRIMMEDCURVE {CIRCLE {A2 0,0},2.},(IFCPARAMETERVALUE(3.14159265)),(IFCPARAMETERVALUE(0.)),.T.,.PARAMETER.}")),
                2 * PI,
                -2,
                -2,
                0,
                2,
                0,
                1);
        holds(
                within(
                        half.formatted(
                                ".T.,{BSPLINECURVEWITHKNOTS 2,({P 2,0},{P 0,6},{P -2,0}),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.}")),
                8,
                -2,
                0,
                0,
                2,
                3,
                1);
        holds(
                within(
                        half.formatted(
                                ".T.,{RATIONALBSPLINECURVEWITHKNOTS 2,({P 2,0},{P 2,2},{P 0,2},{P -2,2},{P -2,0}),.UNSPECIFIED.,.F.,.F.,(3,2,3),(0.,1.,2.),.UNSPECIFIED.,(1.,0.70710678,1.,0.70710678,1.)}")),
                2 * PI,
                -2,
                0,
                0,
                2,
                2,
                1);
    }

    @Test
    void anglesAreInTheModelsUnit() {
        Sketch degrees = new Sketch(
                "IFC4",
                "{SIUNIT *,.LENGTHUNIT.,.CENTI.,.METRE.},{CONVERSIONBASEDUNIT {DIMENSIONALEXPONENTS 0,0,0,0,0,0,0},.PLANEANGLEUNIT.,'DEGREE',{MEASUREWITHUNIT IFCPLANEANGLEMEASURE(0.0174532925),{SIUNIT *,.PLANEANGLEUNIT.,$,.RADIAN.}}}");
        holds(
                of(
                        degrees,
                        "{REVOLVEDAREASOLID {RECTANGLEPROFILEDEF .AREA.,$,{A2 200,0},100.,100.},$,{AXIS1PLACEMENT {P 0,0,0},{D 0,1,0}},6.}"),
                4 * PI / 60);
    }
}
