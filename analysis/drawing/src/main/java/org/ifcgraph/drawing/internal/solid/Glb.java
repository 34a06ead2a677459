package org.ifcgraph.drawing.internal.solid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ifcgraph.drawing.internal.scene.Colours;
import org.ifcgraph.drawing.internal.scene.Emphasis;
import org.ifcgraph.drawing.internal.scene.Extent;
import org.ifcgraph.drawing.internal.scene.Piece;
import org.ifcgraph.drawing.internal.scene.Product;
import org.ifcgraph.drawing.internal.scene.Role;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.report.shared.Escapes;

/**
 * Binary glTF 2.0. Its points are single floats, so each mesh is stored around its own middle, and the large numbers of a
 * far site are in the root node alone. It has no normals, so viewers shade each face flat.
 */
public final class Glb {
    private static final int FLOAT = 5126;
    private static final int SHORT = 5123;
    private static final int INT = 5125;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;

    /** What is not highlighted is pale and seen through, so a highlight does not rest on its colour. */
    private static final int GHOST = 0x30C8CCD2;

    /** The accessors of a mesh, and the point that it is stored around. */
    private record Stored(int points, int indices, List<Double> middle) {}

    private final Emphasis emphasis;
    private final double[] origin;
    private final ByteArrayOutputStream binary = new ByteArrayOutputStream();
    private final List<String> nodes = new ArrayList<>();
    private final List<String> meshes = new ArrayList<>();
    private final List<String> accessors = new ArrayList<>();
    private final List<String> views = new ArrayList<>();
    private final List<String> materials = new ArrayList<>();
    private final Map<Integer, Integer> materialByColour = new HashMap<>();
    private final IdentityHashMap<double[], Stored> stored = new IdentityHashMap<>();
    private final Map<ByteBuffer, Integer> accessorByContent = new HashMap<>();
    private final Map<List<Integer>, Integer> meshByParts = new HashMap<>();

    private Glb(Emphasis emphasis, Extent all) {
        this.emphasis = emphasis;
        this.origin = Math.max(Math.abs(all.midX()), Math.max(Math.abs(all.midY()), Math.abs(all.midZ()))) < 1000
                ? new double[3]
                : new double[] {Math.rint(all.midX()), Math.rint(all.midY()), Math.rint(all.midZ())};
    }

    /** There must be a product to show. */
    public static void write(String name, List<Product> products, Emphasis emphasis, OutputStream out)
            throws IOException {
        Glb glb = new Glb(
                emphasis,
                products.stream().map(Product::box).reduce(Extent::with).orElseThrow());
        List<Integer> children = new ArrayList<>();
        products.forEach(product -> children.add(glb.product(product)));
        if (!emphasis.route().isEmpty()) {
            children.add(glb.route());
        }
        // A quarter turn about x takes IFC's z to glTF's y.
        int root = add(
                glb.nodes,
                "{\"name\":" + Escapes.json(name) + ",\"rotation\":" + numbers(-Math.sqrt(0.5), 0, 0, Math.sqrt(0.5))
                        + ",\"translation\":" + numbers(glb.origin[0], glb.origin[2], -glb.origin[1]) + ",\"children\":"
                        + children + "}");
        glb.pack(root, out);
    }

    private static int add(List<String> list, String json) {
        list.add(json);
        return list.size() - 1;
    }

    private static String numbers(double... values) {
        StringBuilder text = new StringBuilder();
        for (double value : values) {
            text.append(text.length() == 0 ? '[' : ',');
            if (value == (int) value) {
                text.append((int) value);
            } else {
                text.append(value);
            }
        }
        return text.append(']').toString();
    }

    private int product(Product product) {
        boolean highlighted = emphasis.highlights(product);
        Optional<Colours.Entry> entry = emphasis.colours().of(product);
        List<String> parts = new ArrayList<>();
        for (Piece piece : product.pieces()) {
            int own = piece.colour() != 0 && product.role() != Role.SPACE ? piece.colour() : usual(product.role());
            int plain = emphasis.colours().heading().isEmpty()
                    ? own
                    : (own >>> 24 < 0xFF ? own & 0xFF000000 : 0xFF000000) | (GHOST & 0xFFFFFF);
            int colour = entry.map(each -> 0xFF000000 | each.colour()).orElse(plain);
            if (!emphasis.highlight().isEmpty() || !emphasis.route().isEmpty()) {
                colour = highlighted
                        ? 0xFF000000 | Mark.HIGHLIGHT.colour()
                        : (GHOST & 0xFF000000) | ((entry.isPresent() ? colour : GHOST) & 0xFFFFFF);
            }
            parts.add(placed(piece, colour));
        }
        Ref ref = product.ref();
        String head = "{\"name\":" + Escapes.json(ref.globalId().orElse("#" + ref.stepId())) + ",\"extras\":{\"model\":"
                + Escapes.json(product.model())
                + ",\"stepId\":" + ref.stepId() + ",\"ifcType\":" + Escapes.json(ref.ifcType())
                + ref.name().map(name -> ",\"Name\":" + Escapes.json(name)).orElse("")
                + emphasis.colours()
                        .value(product)
                        .map(value -> ",\"value\":" + Escapes.json(value))
                        .orElse("")
                + (highlighted ? ",\"highlight\":true}," : "},");
        return add(
                nodes,
                head
                        + (parts.size() == 1
                                ? parts.get(0)
                                : "\"children\":"
                                        + parts.stream()
                                                .map(part -> add(nodes, "{" + part + "}"))
                                                .toList())
                        + "}");
    }

    private static int usual(Role role) {
        return switch (role) {
            case SPACE, VOID -> 0x2077AADD;
            case WINDOW -> 0x70A9D8F5;
            case DOOR -> 0xFFB08D57;
            case GROUND -> 0xFF9DB58A;
            default -> 0xFFD2D2CE;
        };
    }

    /** A node's mesh and its place. glTF has no shear, so a sheared piece is stored as it stands. */
    private String placed(Piece piece, int colour) {
        Optional<Pose> pose = Pose.of(piece);
        Piece own = pose.isPresent() ? piece : Pose.baked(piece);
        Stored mesh = stored.computeIfAbsent(own.points(), any -> store(own.points(), own.triangles()));
        double[] m = own.placement();
        double[] at = new double[3];
        Arrays.setAll(
                at,
                axis -> m[4 * axis] * mesh.middle().get(0)
                        + m[4 * axis + 1] * mesh.middle().get(1)
                        + m[4 * axis + 2] * mesh.middle().get(2)
                        + m[4 * axis + 3]
                        - origin[axis]);
        return "\"mesh\":" + mesh(mesh, colour, 4) + ",\"translation\":" + numbers(at)
                + pose.filter(Pose::turns)
                        .map(each -> ",\"rotation\":" + numbers(each.rotation()))
                        .orElse("")
                + pose.filter(Pose::scales)
                        .map(each -> ",\"scale\":" + numbers(each.scale()))
                        .orElse("");
    }

    /** A line strip, a little above the floor. */
    private int route() {
        double[] points = emphasis.route().points().stream()
                .flatMapToDouble(
                        at -> DoubleStream.of(at.x() - origin[0], at.y() - origin[1], at.z() + 0.1 - origin[2]))
                .toArray();
        Stored line = store(points, IntStream.range(0, points.length / 3).toArray());
        return add(
                nodes,
                "{\"name\":\"Route\",\"mesh\":" + mesh(line, 0xFF332288, 3) + ",\"translation\":" + line.middle()
                        + "}");
    }

    private int mesh(Stored mesh, int colour, int mode) {
        return meshByParts.computeIfAbsent(
                List.of(mesh.points(), mesh.indices(), colour),
                any -> add(
                        meshes,
                        "{\"primitives\":[{\"attributes\":{\"POSITION\":" + mesh.points() + "},\"indices\":"
                                + mesh.indices() + ",\"mode\":" + mode + ",\"material\":"
                                + materialByColour.computeIfAbsent(colour, this::material) + "}]}"));
    }

    private int material(int argb) {
        return add(
                materials,
                "{\"pbrMetallicRoughness\":{\"baseColorFactor\":"
                        + numbers(linear(argb >> 16), linear(argb >> 8), linear(argb), (argb >>> 24) / 255.0)
                        + ",\"metallicFactor\":0,\"roughnessFactor\":0.9},\"doubleSided\":true"
                        + (argb >>> 24 < 0xFF ? ",\"alphaMode\":\"BLEND\"}" : "}"));
    }

    private static double linear(int channel) {
        double value = (channel & 0xFF) / 255.0;
        return Math.min(1, value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4));
    }

    private Stored store(double[] points, int[] indices) {
        double[] low = {points[0], points[1], points[2]};
        double[] high = low.clone();
        for (int i = 0; i < points.length; i++) {
            low[i % 3] = Math.min(low[i % 3], points[i]);
            high[i % 3] = Math.max(high[i % 3], points[i]);
        }
        double[] middle = new double[3];
        Arrays.setAll(middle, axis -> (low[axis] + high[axis]) / 2);
        ByteBuffer floats = buffer(4 * points.length);
        for (int i = 0; i < points.length; i++) {
            floats.putFloat((float) (points[i] - middle[i % 3]));
        }
        Arrays.setAll(low, axis -> (float) (low[axis] - middle[axis]));
        Arrays.setAll(high, axis -> (float) (high[axis] - middle[axis]));
        boolean few = points.length / 3 < 0xFFFF;
        ByteBuffer places = buffer((few ? 2 : 4) * indices.length);
        for (int index : indices) {
            if (few) {
                places.putShort((short) index);
            } else {
                places.putInt(index);
            }
        }
        return new Stored(
                accessor(
                        floats,
                        VERTICES,
                        () -> FLOAT + ",\"type\":\"VEC3\",\"count\":" + points.length / 3 + ",\"min\":" + numbers(low)
                                + ",\"max\":" + numbers(high)),
                accessor(
                        places,
                        INDICES,
                        () -> (few ? SHORT : INT) + ",\"type\":\"SCALAR\",\"count\":" + indices.length),
                List.of(middle[0], middle[1], middle[2]));
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A file often repeats a shape as equal copies, and those are stored once too. */
    private int accessor(ByteBuffer content, int target, Supplier<String> rest) {
        return accessorByContent.computeIfAbsent(content.flip(), any -> {
            int view = add(
                    views,
                    "{\"buffer\":0,\"byteOffset\":" + binary.size() + ",\"byteLength\":" + content.limit()
                            + ",\"target\":" + target + "}");
            binary.write(content.array(), content.arrayOffset(), content.limit());
            binary.writeBytes(new byte[-content.limit() & 3]);
            return add(accessors, "{\"bufferView\":" + view + ",\"componentType\":" + rest.get() + "}");
        });
    }

    private void pack(int root, OutputStream out) throws IOException {
        byte[] json =
                ("{\"asset\":{\"version\":\"2.0\",\"generator\":\"ifcgraph\"},\"scene\":0,\"scenes\":[{\"nodes\":["
                                + root + "]}],\"nodes\":" + nodes
                                + ",\"meshes\":" + meshes + ",\"materials\":" + materials + ",\"accessors\":"
                                + accessors + ",\"bufferViews\":" + views
                                + ",\"buffers\":[{\"byteLength\":" + binary.size() + "}]}")
                        .getBytes(UTF_8);
        int padding = -json.length & 3;
        out.write(buffer(20)
                .put("glTF".getBytes(UTF_8))
                .putInt(2)
                .putInt(28 + json.length + padding + binary.size())
                .putInt(json.length + padding)
                .put("JSON".getBytes(UTF_8))
                .array());
        out.write(json);
        out.write(" ".repeat(padding).getBytes(UTF_8));
        out.write(buffer(8).putInt(binary.size()).put("BIN\0".getBytes(UTF_8)).array());
        binary.writeTo(out);
    }
}
