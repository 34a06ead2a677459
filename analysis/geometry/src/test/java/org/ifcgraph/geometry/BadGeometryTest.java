package org.ifcgraph.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.geometry.Models.*;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ifcgraph.fixtures.Sketch;
import org.ifcgraph.fixtures.Slow;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bad geometry costs its own product, and gives a problem that names the instance. */
class BadGeometryTest {
    private static final String SAME = "{CARTESIANTRANSFORMATIONOPERATOR3D $,$,{P 0,0,0},$,$}";

    private static String extruded(String profile) {
        return "{EXTRUDEDAREASOLID " + profile + ",$,{D 0,0,1},1.}";
    }

    static Stream<Arguments> faults() {
        String square = "{RECTANGLEPROFILEDEF .AREA.,$,$,1.,1.}";
        return Stream.of(
                Arguments.of(
                        "by way of itself",
                        "{MAPPEDITEM {#100 REPRESENTATIONMAP {A 0,0,0},{SHAPEREPRESENTATION #2,'Body',$,({MAPPEDITEM #100,"
                                + SAME + "})}}," + SAME + "}"),
                Arguments.of("by way of itself", "{#100 BOOLEANRESULT .UNION.,#100," + extruded(square) + "}"),
                Arguments.of("by way of itself", extruded("{#100 MIRROREDPROFILEDEF .AREA.,$,#100,*,$}")),
                Arguments.of(
                        "crosses itself",
                        extruded("{#100 ARBITRARYCLOSEDPROFILEDEF .AREA.,$,{POLY 0,0 2,2 2,0 0,1 0,0}}")),
                Arguments.of("no length", "{EXTRUDEDAREASOLID " + square + ",$,{#100 D 0,0,0},1.}"),
                Arguments.of(
                        "outside 1 to 3",
                        "{#100 TRIANGULATEDFACESET {CARTESIANPOINTLIST3D ((0.,0.,0.),(1.,0.,0.),(0.,1.,0.))},$,$,((1,2,4)),$}"),
                Arguments.of("Radius", extruded("{#100 CIRCLEPROFILEDEF .AREA.,$,$,1.E999}")),
                Arguments.of("negative", extruded("{#100 CIRCLEPROFILEDEF .AREA.,$,$,-1.}")),
                Arguments.of("limit", extruded("{#100 CIRCLEPROFILEDEF .AREA.,$,$,1.E200}")),
                Arguments.of("thicker", extruded("{#100 CIRCLEHOLLOWPROFILEDEF .AREA.,$,$,1.,2.}")),
                Arguments.of("file lacks", "{#100 EXTRUDEDAREASOLID #999,$,{D 0,0,1},1.}"),
                Arguments.of("no ends", "{#100 SWEPTDISKSOLID {LINE {P 0,0,0},{VECTOR {D 1,0,0},1.}},1.,$,$,$}"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void oneBadItemLeavesItsProductWithNoFigure(String cause, String item) {
        Sketch sketch = new Sketch();
        sketch.product("WALL", "bad", Sketch.box(0, 0, 0, 1, 1, 1) + "," + item);
        sketch.product("WALL", "good", Sketch.box(0, 0, 0, 1, 1, 1));
        Map<String, Shape> shapes = byName(sketch);
        assertThat(shapes.get("bad").problem().orElseThrow()).contains("#100", cause);
        assertThat(shapes.get("bad").box()).isEmpty();
        assertThat(shapes.get("bad").volume()).isEmpty();
        holds(shapes.get("good"), 1);
    }

    @Test
    void aPlacementMayNotBeItsOwnAncestor() {
        Sketch sketch = new Sketch();
        sketch.product(
                "WALL",
                "it",
                Sketch.box(0, 0, 0, 1, 1, 1),
                "{#100 LOCALPLACEMENT {LOCALPLACEMENT #100,{A 0,0,0}},{A 0,0,0}}",
                "");
        assertThat(byName(sketch).get("it").problem().orElseThrow()).contains("#100", "relative to itself");
    }

    @Test
    void aBadOpeningIsNotSilentlyLeftOut() {
        Sketch sketch = new Sketch();
        sketch.opening(
                sketch.product("WALL", "it", Sketch.box(0, 0, 0, 1, 1, 1)), "hole", "{#100 BLOCK {A 0,0,0},-1.,1.,1.}");
        assertThat(byName(sketch).get("it").problem().orElseThrow()).contains("this opening cannot be made", "#100");
    }

    /** Each level uses the one below twice. */
    private static String doubled(Sketch sketch, int levels, String first, UnaryOperator<String> twice) {
        String top = sketch.add(first);
        for (int i = 0; i < levels; i++) {
            top = sketch.add(twice.apply(top));
        }
        return top;
    }

    @Test
    @Slow
    void whatIsNestedToBlowUpStopsAtALimitInASmallHeap(@TempDir Path folder) throws Exception {
        Sketch sketch = new Sketch();
        String cube = Sketch.box(0, 0, 0, 1, 1, 1);
        Function<String, String> map =
                items -> "{REPRESENTATIONMAP {A 0,0,0},{SHAPEREPRESENTATION #2,'Body',$,(" + items + ")}}";
        Function<String, String> use = source -> "{MAPPEDITEM " + source + "," + SAME + "}";
        sketch.product(
                "WALL",
                "maps",
                use.apply(doubled(
                        sketch, 60, map.apply(cube), below -> map.apply(use.apply(below) + "," + use.apply(below)))));
        sketch.product(
                "WALL",
                "deep",
                use.apply(doubled(sketch, 3000, map.apply(cube), below -> map.apply(use.apply(below)))));
        sketch.product(
                "WALL",
                "unions",
                doubled(sketch, 60, cube, below -> "{BOOLEANRESULT .UNION.," + below + "," + below + "}"));
        sketch.product(
                "WALL",
                "profiles",
                extruded(doubled(
                        sketch,
                        60,
                        "{CIRCLEPROFILEDEF .AREA.,$,$,1.}",
                        below -> "{COMPOSITEPROFILEDEF .AREA.,$,(" + below + "," + below + "),$}")));
        sketch.product(
                "WALL",
                "curves",
                "{SWEPTDISKSOLID "
                        + doubled(
                                sketch,
                                60,
                                "{POLY 0,0,0 1,0,0}",
                                below -> "{COMPOSITECURVE ("
                                        + ("{COMPOSITECURVESEGMENT .CONTINUOUS.,.T.," + below + "},").repeat(2)
                                        + "{COMPOSITECURVESEGMENT .CONTINUOUS.,.T.,{POLY 1,0,0 2,1,0}}),.F.}")
                        + ",0.1,$,$,$}");
        sketch.product("WALL", "sphere", "{SPHERE {A 0,0,0},1.E6}");
        sketch.product("WALL", "good", cube);
        Path out = folder.resolve("out");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx384m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Child.class.getName(),
                        sketch.write(folder.resolve("bombs.ifc")).toString())
                .redirectErrorStream(true)
                .redirectOutput(out.toFile())
                .start();
        try {
            assertThat(child.waitFor(3, TimeUnit.MINUTES)).isTrue();
        } finally {
            child.destroyForcibly();
        }
        assertThat(Files.readAllLines(out))
                .hasSize(7)
                .allMatch(line -> line.startsWith("good: Box") || line.contains("past the limit"));
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            byName(IfcFile.read(Path.of(arguments[0]))).values().forEach(System.out::println);
        }
    }
}
