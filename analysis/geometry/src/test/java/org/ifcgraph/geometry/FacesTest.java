package org.ifcgraph.geometry;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.geometry.Models.*;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meshes, and breps with curved faces. */
class FacesTest {
    private static final String CORNERS = "{CARTESIANPOINTLIST3D ((0.,0.,0.),(1.,0.,0.),(0.,2.,0.),(0.,0.,3.))}";

    /** An edge that is a whole circle about the Z axis, with its vertex at the next number. */
    private static String rim(int number, double radius, double z) {
        return "{#" + number + " EDGECURVE {#" + (number + 1) + " VERTEXPOINT {P " + radius + ",0," + z + "}},#"
                + (number + 1) + ",{CIRCLE {A 0,0," + z + "}," + radius + "},.T.}";
    }

    private static String bound(String... edges) {
        return "{FACEBOUND {EDGELOOP ("
                + Stream.of(edges)
                        .map(edge -> "{ORIENTEDEDGE *,*," + edge + "}")
                        .collect(Collectors.joining(",")) + ")},.T.}";
    }

    private static String face(String bounds, String surface, boolean sameSense) {
        return "{ADVANCEDFACE (" + bounds + ")," + surface + (sameSense ? ",.T.}" : ",.F.}");
    }

    private static Shape brep(String... faces) {
        return of("{ADVANCEDBREP {CLOSEDSHELL (" + String.join(",", faces) + ")}}");
    }

    private static String base(double radius) {
        return face(bound(rim(100, radius, 0) + ",.F."), "{PLANE {A 0,0,0}}", false);
    }

    private static String lid(double radius, double z) {
        return face(bound(rim(110, radius, z) + ",.T."), "{PLANE {A 0,0," + z + "}}", true);
    }

    @Test
    void aFaceSetIsASolidHoweverItIsWound() {
        holds(of("{TRIANGULATEDFACESET " + CORNERS + ",$,$,((1,3,2),(1,2,4),(2,3,4),(1,3,4)),$}"), 1, 0, 0, 0, 1, 2, 3);
        holds(of("{TRIANGULATEDFACESET " + CORNERS + ",$,$,((4,2,3),(4,3,1),(3,2,1),(4,1,2)),(4,3,2,1)}"), 1);
        Shape open = of("{TRIANGULATEDFACESET " + CORNERS + ",$,$,((1,3,2),(1,2,4),(1,4,3)),$}");
        assertThat(open.volume()).isEmpty();
        assertThat(open.surfaceArea()).hasValue(5.5);
        assertThat(open.footprintArea()).hasValue(1);
    }

    private static String cube(double from, double to) {
        return "{CLOSEDSHELL ("
                + Stream.of(
                                "aaa aba bba baa",
                                "aab bab bbb abb",
                                "aaa baa bab aab",
                                "aba abb bbb bba",
                                "aaa aab abb aba",
                                "baa bba bbb bab")
                        .map(corners -> Stream.of(corners.split(" ", -1))
                                .map(corner -> "{P "
                                        + corner.chars()
                                                .mapToObj(c -> String.valueOf(c == 'a' ? from : to))
                                                .collect(Collectors.joining(","))
                                        + "}")
                                .collect(Collectors.joining(",", "{FACE ({FACEOUTERBOUND {POLYLOOP (", ")},.T.})}")))
                        .collect(Collectors.joining(","))
                + ")}";
    }

    @Test
    void voidsAreTakenOutAndShellsAddUp() {
        holds(of("{FACETEDBREPWITHVOIDS " + cube(0, 3) + ",(" + cube(1, 2) + ")}"), 26);
        holds(of("{SHELLBASEDSURFACEMODEL (" + cube(0, 1) + "," + cube(2, 4) + ")}"), 9, 0, 0, 0, 4, 4, 4);
        holds(of("{FACEBASEDSURFACEMODEL (" + cube(0, 2) + ")}"), 8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{CYLINDRICALSURFACE {A 0,0,0},1.}",
                "{SURFACEOFLINEAREXTRUSION {ARBITRARYCLOSEDPROFILEDEF .CURVE.,$,{CIRCLE {A2 0,0},1.}},$,{D 0,0,1},2.}",
                "{SURFACEOFREVOLUTION {ARBITRARYOPENPROFILEDEF .CURVE.,$,{POLY 1,0 1,2}},{AXIS2PLACEMENT3D {P 0,0,0},{D 0,-1,0},{D 1,0,0}},{AXIS1PLACEMENT {P 0,0,0},{D 0,1,0}}}"
            })
    void aCylinderWithASeamOrWithout(String surface) {
        holds(
                brep(base(1), lid(1, 2), face(bound("#100,.T.") + "," + bound("#110,.F."), surface, true)),
                2 * PI,
                -1,
                -1,
                0,
                1,
                1,
                2);
        holds(
                brep(
                        base(1),
                        lid(1, 2),
                        face(
                                bound(
                                        "#100,.T.",
                                        "{#120 EDGECURVE #101,#111,{POLY 1,0,0 1,0,2},.T.},.T.",
                                        "#110,.F.",
                                        "#120,.F."),
                                surface,
                                true)),
                2 * PI,
                -1,
                -1,
                0,
                1,
                1,
                2);
    }

    @Test
    void aDomeAConeAndARing() {
        holds(
                brep(base(2), face(bound("#100,.T."), "{SPHERICALSURFACE {A 0,0,0},2.}", true)),
                16 * PI / 3,
                -2,
                -2,
                0,
                2,
                2,
                2);
        holds(
                brep(
                        base(1),
                        face(
                                bound("#100,.T.") + ",{FACEBOUND {VERTEXLOOP {VERTEXPOINT {P 0,0,3}}},.T.}",
                                "{SURFACEOFREVOLUTION {ARBITRARYOPENPROFILEDEF .CURVE.,$,{POLY 1,0,0 0,0,3}},$,{AXIS1PLACEMENT {P 0,0,0},{D 0,0,1}}}",
                                true)),
                PI,
                -1,
                -1,
                0,
                1,
                1,
                3);
        holds(
                brep(
                        face(
                                bound(rim(100, 4, 0) + ",.F.") + "," + bound(rim(110, 2, 0) + ",.T."),
                                "{PLANE {A 0,0,0}}",
                                false),
                        face(bound("#100,.T.") + "," + bound("#110,.F."), "{TOROIDALSURFACE {A 0,0,0},3.,1.}", true)),
                3 * PI * PI,
                -4,
                -4,
                0,
                4,
                4,
                1);
    }

    @Test
    void aCushionOfABSplineSurface() {
        String loop = "{FACEOUTERBOUND {POLYLOOP ({P 0,0,0},{P 2,0,0},{P 2,2,0},{P 0,2,0})},%s}";
        String surface =
                "{BSPLINESURFACEWITHKNOTS 2,2,(({P 0,0,0},{P 0,1,0},{P 0,2,0}),({P 1,0,0},{P 1,1,4},{P 1,2,0}),({P 2,0,0},{P 2,1,0},{P 2,2,0})),.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(3,3),(0.,1.),(0.,1.),.UNSPECIFIED.}";
        // Each of the nine basis functions has a ninth of the base under it.
        holds(
                brep(
                        face(loop.formatted(".F."), "{PLANE {A 0,0,0}}", false),
                        face(loop.formatted(".T."), surface, true)),
                16.0 / 9,
                0,
                0,
                0,
                2,
                2,
                1);
    }
}
