package org.ifcgraph.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.geometry.Box;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.importer.IfcFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlbTest {

    /** A file, as a viewer reads it. */
    private record Read(JsonNode json, ByteBuffer binary) {
        static Read of(Drawing drawing) throws IOException {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            drawing.write(Drawing.Format.GLB, out);
            ByteBuffer all = ByteBuffer.wrap(out.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
            assertThat(all.getInt(8)).isEqualTo(out.size());
            int length = all.getInt(12);
            return new Read(
                    new ObjectMapper().readTree(out.toByteArray(), 20, length),
                    all.position(28 + length).slice().order(ByteOrder.LITTLE_ENDIAN));
        }

        JsonNode at(String list, JsonNode index) {
            return json.get(list).get(index.asInt());
        }

        JsonNode root() {
            return at("nodes", json.at("/scenes/0/nodes/0"));
        }

        JsonNode named(String name) {
            return json.get("nodes")
                    .valueStream()
                    .filter(node -> node.path("name").asText().equals(name))
                    .findFirst()
                    .orElseThrow();
        }

        JsonNode colour(String name) {
            return at("materials", at("meshes", named(name).get("mesh")).at("/primitives/0/material"))
                    .at("/pbrMetallicRoughness/baseColorFactor");
        }

        /** The points of a node and its children, in its parent's coordinates. */
        List<double[]> points(JsonNode node) {
            List<double[]> points = new ArrayList<>();
            node.path("children").forEach(child -> points.addAll(points(at("nodes", child))));
            if (node.has("mesh")) {
                JsonNode accessor =
                        at("accessors", at("meshes", node.get("mesh")).at("/primitives/0/attributes/POSITION"));
                int start = at("bufferViews", accessor.get("bufferView"))
                        .get("byteOffset")
                        .asInt();
                for (int at = start; at < start + 12 * accessor.get("count").asInt(); at += 12) {
                    points.add(new double[] {binary.getFloat(at), binary.getFloat(at + 4), binary.getFloat(at + 8)});
                }
            }
            return points.stream()
                    .map(point -> placed(node, point, node.equals(root())))
                    .toList();
        }
    }

    /** Below the root, a place is taken as the single floats that a graphics card has. */
    private static double[] placed(JsonNode node, double[] point, boolean exactly) {
        double[] v = new double[3];
        double[] q = new double[4];
        Arrays.setAll(v, i -> point[i] * node.path("scale").path(i).asDouble(1));
        Arrays.setAll(q, i -> node.path("rotation").path(i).asDouble(i == 3 ? 1 : 0));
        double[] once = cross(q, v);
        double[] twice = cross(q, once);
        Arrays.setAll(v, i -> {
            double shift = node.path("translation").path(i).asDouble(0);
            return v[i] + 2 * (q[3] * once[i] + twice[i]) + (exactly ? shift : (float) shift);
        });
        return v;
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    @ParameterizedTest
    @ValueSource(strings = {"solids.ifc", "solids-far-mm.ifc", "house.ifc"})
    void eachProductIsWhereItsShapeIsWithYUp(String name) throws IOException {
        IfcFile model = Models.shapes(name);
        Read glb = Read.of(Drawing.of(model));
        try (Stream<Shape> shapes = IfcShapes.of(model).all()) {
            assertThat(shapes.filter(shape -> !shape.parts().isEmpty()))
                    .hasSizeGreaterThan(15)
                    .allSatisfy(shape -> {
                        List<double[]> points = glb
                                .points(glb.named(shape.ref().globalId().orElseThrow()))
                                .stream()
                                .map(point -> placed(glb.root(), point, true))
                                .toList();
                        Box box = shape.box().orElseThrow();
                        double[] found = new double[6];
                        Arrays.setAll(
                                found,
                                i -> points.stream()
                                        .mapToDouble(point -> point[i % 3])
                                        .reduce(i < 3 ? Math::min : Math::max)
                                        .orElseThrow());
                        assertThat(found)
                                .as(shape.ref().label())
                                .containsExactly(
                                        new double[] {
                                            box.min().x(),
                                            box.min().z(),
                                            -box.max().y(),
                                            box.max().x(),
                                            box.max().z(),
                                            -box.min().y()
                                        },
                                        within(1e-4));
                    });
        }
    }

    @Test
    void aRepeatedShapeIsStoredOnce() throws IOException {
        Read glb = Read.of(Drawing.of(Models.STUDIO));
        List<JsonNode> desks = glb.json()
                .get("nodes")
                .valueStream()
                .filter(node -> node.at("/extras/Name").asText().equals("Desk"))
                .toList();
        assertThat(desks).hasSizeGreaterThan(5);
        assertThat(desks.stream()
                        .map(desk -> desk.get("children")
                                .valueStream()
                                .map(part -> glb.at("nodes", part).get("mesh"))
                                .toList())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aHighlightIsSolidAndTheRestIsSeenThrough() throws IOException {
        Read glb = Read.of(Drawing.of(Models.STUDIO).withHighlight(List.of(Models.DUCT)));
        assertThat(glb.named(Models.DUCT_ID).at("/extras/highlight").asBoolean())
                .isTrue();
        assertThat(glb.colour(Models.DUCT_ID).get(3).asDouble()).isEqualTo(1);
        assertThat(glb.colour(Models.SOUTH_WALL_ID).get(3).asDouble()).isLessThan(0.3);
    }

    @Test
    void aValueColoursItsObjectAndStaysText() throws IOException {
        String value = "\"},\\\n<ä>";
        Read glb = Read.of(Drawing.of(Models.STUDIO).withColours("Key", Map.of(Models.DUCT, value)));
        assertThat(glb.named(Models.DUCT_ID).at("/extras/value").asText()).isEqualTo(value);
        assertThat(glb.colour(Models.DUCT_ID)).isNotEqualTo(glb.colour(Models.SOUTH_WALL_ID));
    }

    @Test
    void theModelsOwnColourIsKept(@TempDir Path folder) throws IOException {
        Read glb = Read.of(Drawing.of(Models.studio(folder, "#1114=", """
                #2000=IFCCOLOURRGB($,1.,0.,0.);#2001=IFCSURFACESTYLESHADING(#2000,0.);#2002=IFCSURFACESTYLE($,.BOTH.,(#2001));
                #2003=IFCSTYLEDITEM(#1104,(#2002),$);#1114=""")));
        assertThat(glb.colour("2Q6TvhvBqjmkklPKwiE9XC"))
                .map(JsonNode::asDouble)
                .satisfiesExactly(
                        red -> assertThat(red).isCloseTo(1, within(1e-9)),
                        green -> assertThat(green).isZero(),
                        blue -> assertThat(blue).isZero(),
                        opacity -> assertThat(opacity).isOne());
    }
}
