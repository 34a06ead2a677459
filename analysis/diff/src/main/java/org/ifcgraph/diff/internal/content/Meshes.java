package org.ifcgraph.diff.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Reads, digests and compares {@link Term.Faces}. */
final class Meshes {
    private Meshes() {}

    /** The faces of a face set, or null if its indexes lead nowhere. Normals only shade it. */
    static Term.@Nullable Faces ofFaceSet(Instance set, Conversion length) {
        Instance list = set.target("Coordinates");
        if (list == null
                || !(list.get("CoordList") instanceof List<?> numbers)
                || !Long.valueOf(3)
                        .equals(list.get(AttributeKeys.of("CoordList").width()))
                || !(length.list(numbers, 3) instanceof Term.Reals points)) {
            return null;
        }
        List<int[][]> faces = new ArrayList<>();
        loops(set, "CoordIndex").forEach(loop -> faces.add(new int[][] {loop}));
        for (Instance face : set.targets("Faces")) {
            List<int[]> loops = new ArrayList<>(List.of(indexes(face.get("CoordIndex"))));
            loops.addAll(loops(face, "InnerCoordIndices"));
            faces.add(loops.toArray(int[][]::new));
        }
        int[] through = indexes(set.get("PnIndex"));
        for (int[][] face : faces) {
            for (int[] loop : face) {
                for (int i = 0; i < loop.length; i++) {
                    if (through.length > 0) {
                        loop[i] = loop[i] >= 0 && loop[i] < through.length ? through[loop[i]] : -1;
                    }
                    if (loop[i] < 0 || loop[i] >= numbers.size() / 3) {
                        return null;
                    }
                }
            }
        }
        return faces.isEmpty() ? null : new Term.Faces(list.ifcType() + ".CoordList", points, faces);
    }

    private static int[] indexes(@Nullable Object stored) {
        return stored instanceof List<?> list
                ? list.stream()
                        .mapToInt(each ->
                                each instanceof Long index && index == index.intValue() ? index.intValue() - 1 : -1)
                        .toArray()
                : new int[0];
    }

    /** A list of lists is stored flat, with one width or with the offset of each. */
    private static List<int[]> loops(Instance owner, String attribute) {
        int[] all = indexes(owner.get(attribute));
        if (all.length == 0) {
            return List.of();
        }
        AttributeKeys keys = AttributeKeys.of(attribute);
        int[] starts = owner.get(keys.width()) instanceof Long width && width > 0
                ? IntStream.iterate(0, at -> at < all.length, at -> at + width.intValue())
                        .toArray()
                : Arrays.stream(indexes(owner.get(keys.offsets())))
                        .map(at -> at + 1)
                        .toArray();
        if (starts.length == 0) {
            return List.of(all);
        }
        return IntStream.range(0, starts.length)
                .filter(i -> starts[i] < all.length)
                .mapToObj(i -> Arrays.copyOfRange(all, starts[i], i + 1 < starts.length ? starts[i + 1] : all.length))
                .toList();
    }

    /** One face through these points, or null if they are not all points in space. */
    static Term.@Nullable Faces ofLoop(List<Term> corners) {
        double[] values = new double[3 * corners.size()];
        int[] loop = new int[corners.size()];
        Measure measure = Measure.LENGTH;
        for (int i = 0; i < loop.length; i++) {
            if (!(corners.get(i) instanceof Term.Reals point) || point.values().length != 3) {
                return null;
            }
            System.arraycopy(point.values(), 0, values, 3 * i, 3);
            measure = point.measure();
            loop[i] = i;
        }
        return new Term.Faces(
                "IfcPolyLoop.Polygon", new Term.Reals(values, 3, measure), List.<int[][]>of(new int[][] {loop}));
    }

    /** A loop counts as its directed edges. Its area in plan and elevation tells the two sides of one face apart. */
    static Digest digest(Term.Faces mesh) {
        double[] at = mesh.points().values();
        Measure measure = mesh.points().measure();
        long[] cells = new long[at.length / 3];
        Arrays.setAll(
                cells,
                i -> Digest.mix(
                        Digest.mix(measure.cell(at[3 * i]), measure.cell(at[3 * i + 1])), measure.cell(at[3 * i + 2])));
        Digest.Sum all = new Digest.Sum(Digest.hash(measure.unit()));
        for (int[][] face : mesh.faces()) {
            long hash = 0;
            long skeleton = 0;
            double x = 0;
            double y = 0;
            double slack = 0;
            for (int ring = 0; ring < face.length; ring++) {
                int[] loop = face[ring];
                long edges = ring == 0 ? 1 : 2;
                for (int i = 0; i < loop.length; i++) {
                    int next = loop[(i + 1) % loop.length];
                    edges += Digest.mix(cells[loop[i]], cells[next]);
                    int a = 3 * loop[i];
                    int b = 3 * next;
                    int o = 3 * loop[0];
                    double dx = at[b] - at[a];
                    double dy = at[b + 1] - at[a + 1];
                    double dz = at[b + 2] - at[a + 2];
                    double area = 0.31 * dx * (at[a + 1] + at[b + 1] - 2 * at[o + 1])
                            + 0.43 * dy * (at[a + 2] + at[b + 2] - 2 * at[o + 2])
                            + 0.23 * dz * (at[a] + at[b] - 2 * at[o]);
                    x += 0.53 * at[a] + 0.29 * at[a + 1] - 0.17 * at[a + 2];
                    y += 0.19 * at[a] - 0.37 * at[a + 1] + 0.41 * at[a + 2] + area;
                    slack += 2
                            * measure.tolerance(Math.abs(at[a]) + Math.abs(at[a + 1]) + Math.abs(at[a + 2]))
                            * (1 + Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
                }
                hash += Digest.mix(0, edges);
                skeleton += Digest.mix(ring == 0 ? 1 : 2, loop.length);
            }
            all.add(0, new Digest(hash, skeleton, x, y, slack, 9, false));
        }
        return all.digest();
    }

    /** How two differ beyond the tolerance: in a point, in the number of faces, or else in a face. */
    static Optional<Comparer.Difference> difference(Term.Faces before, Term.Faces after) {
        if (before.faces().size() != after.faces().size()) {
            return Optional.of(new Comparer.Difference(
                    "faces", "" + before.faces().size(), "" + after.faces().size(), true));
        }
        Welder welder = new Welder(before.points().measure());
        int[] old = welder.weld(before);
        int[] recent = welder.weld(after);
        int[] gone = without(old, recent);
        int[] come = without(recent, old);
        if (gone.length > 0 || come.length > 0) {
            int from = gone.length > 0 ? gone[0] : -1;
            int to = IntStream.of(come)
                    .boxed()
                    .min(Comparator.comparingDouble(each -> from < 0 ? 0 : distance(before, from, after, each)))
                    .orElse(-1);
            return Optional.of(new Comparer.Difference(
                    before.source() + "[" + (1 + (from < 0 ? to : from)) + "]",
                    point(before, from),
                    point(after, to),
                    true));
        }
        Map<Set<List<Integer>>, Integer> counts = new HashMap<>();
        after.faces().forEach(face -> counts.merge(key(face, recent), 1, Integer::sum));
        long others = before.faces().stream()
                .filter(face -> counts.merge(key(face, old), -1, Integer::sum) < 0)
                .count();
        return others == 0
                ? Optional.empty()
                : Optional.of(new Comparer.Difference(
                        "faces", others + " of " + before.faces().size(), "joined or wound in another way", true));
    }

    /** The points of one side, among those that a face uses, that the other side lacks. */
    private static int[] without(int[] side, int[] other) {
        BitSet there = new BitSet();
        IntStream.of(other).filter(id -> id >= 0).forEach(there::set);
        return IntStream.range(0, side.length)
                .filter(i -> side[i] >= 0 && !there.get(side[i]))
                .toArray();
    }

    /** Each corner, as its kind of loop and the edge that leaves it. */
    private static Set<List<Integer>> key(int[][] face, int[] ids) {
        Set<List<Integer>> edges = new HashSet<>();
        for (int ring = 0; ring < face.length; ring++) {
            int[] loop = face[ring];
            for (int i = 0; i < loop.length; i++) {
                edges.add(List.of(Math.min(ring, 1), ids[loop[i]], ids[loop[(i + 1) % loop.length]]));
            }
        }
        return edges;
    }

    private static Term.Reals at(Term.Faces mesh, int point) {
        return new Term.Reals(
                Arrays.copyOfRange(mesh.points().values(), 3 * point, 3 * point + 3),
                0,
                mesh.points().measure());
    }

    private static String point(Term.Faces mesh, int point) {
        return point < 0 ? "unset" : Display.text(at(mesh, point));
    }

    private static double distance(Term.Faces one, int from, Term.Faces other, int to) {
        double[] a = at(one, from).values();
        double[] b = at(other, to).values();
        return Math.hypot(Math.hypot(a[0] - b[0], a[1] - b[1]), a[2] - b[2]);
    }

    /** Gives points within the tolerance of each other one number. */
    private static final class Welder {
        private final Measure measure;
        private final List<double[]> points = new ArrayList<>();
        private final NavigableMap<Double, List<Integer>> along = new TreeMap<>();

        Welder(Measure measure) {
            this.measure = measure;
        }

        /** The number of each point, or -1 for one that no face uses. */
        int[] weld(Term.Faces mesh) {
            int[] ids = new int[mesh.points().values().length / 3];
            Arrays.fill(ids, -1);
            mesh.faces().stream()
                    .flatMap(Arrays::stream)
                    .flatMapToInt(Arrays::stream)
                    .forEach(point -> {
                        if (ids[point] < 0) {
                            ids[point] = id(at(mesh, point).values());
                        }
                    });
            return ids;
        }

        /** Points are sorted along a direction that no building follows. */
        private int id(double[] point) {
            double key = 0.5377 * point[0] + 0.2931 * point[1] + 0.1692 * point[2];
            double reach = Double.isFinite(key)
                    ? 2 * measure.tolerance(Math.abs(point[0]) + Math.abs(point[1]) + Math.abs(point[2]))
                    : 0;
            for (List<Integer> near :
                    along.subMap(key - reach, true, key + reach, true).values()) {
                for (int id : near) {
                    if (IntStream.range(0, 3).allMatch(axis -> measure.same(point[axis], points.get(id)[axis]))) {
                        return id;
                    }
                }
            }
            along.computeIfAbsent(key, any -> new ArrayList<>(1)).add(points.size());
            points.add(point);
            return points.size() - 1;
        }
    }
}
