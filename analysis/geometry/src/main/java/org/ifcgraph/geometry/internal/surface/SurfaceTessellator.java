package org.ifcgraph.geometry.internal.surface;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.plane.Triangulation;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Covers a face on a curved surface with triangles. The points of its edges are kept as they are, so it fits its
 * neighbours. The parameters are scaled so that one unit is one chord of the wanted fineness; there the loops are
 * triangulated, and long edges are halved and flipped until the triangles are even.
 */
public final class SurfaceTessellator {
    private static final int MOST_ROUNDS = 12;
    private static final int PROBES = 32;

    private final Surface surface;
    private final MeshBuilder mesh;
    private final WorkBudget budget;
    private final ChordTolerance fineness;
    private final DoubleList xy = new DoubleList(64);
    private final IntList vertices = new IntList(32);

    /** For each directed edge, the third corner of the triangle on its left. */
    private final Map<Edge, Integer> thirds = new LinkedHashMap<>();

    private final Set<Edge> borders = new HashSet<>();
    private double scaleU = 1;
    private double scaleV = 1;

    private record Edge(int from, int to) {
        Edge back() {
            return new Edge(to, from);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Edge edge && edge.from == from && edge.to == to;
        }

        @Override
        public int hashCode() {
            return from * 92821 + to;
        }
    }

    public SurfaceTessellator(Surface surface, ChordTolerance fineness, MeshBuilder mesh, WorkBudget budget) {
        this.surface = surface;
        this.fineness = fineness;
        this.mesh = mesh;
        this.budget = budget;
    }

    /** All of a rectangle of parameters. */
    public void rectangle(double u1, double u2, double v1, double v2) {
        if (!Double.isFinite(u2 - u1 + v2 - v1)) {
            throw new GeometryException("its surface has no edges");
        }
        int columns = chords(u1, u2, v1, v2, true);
        int rows = chords(v1, v2, u1, u2, false);
        budget.spend(500L * columns * rows);
        int[] before = {};
        for (int i = 0; i <= columns; i++) {
            double u = u1 + (u2 - u1) * i / columns;
            int[] line = new int[rows + 1];
            Arrays.setAll(line, j -> mesh.vertex(surface.at(u, v1 + (v2 - v1) * j / rows)));
            for (int j = 0; i > 0 && j < rows; j++) {
                mesh.ruled(before[j], line[j], line[j + 1], before[j + 1]);
            }
            before = line;
        }
    }

    /**
     * The face within some loops of points. With no loop it is all of a closed surface.
     *
     * @param sameSense whether the face's normal is the surface's
     */
    public void cover(List<List<Vec>> loops, List<Vec> tips, boolean sameSense) {
        loops.forEach(loop -> budget.spend(2000L * loop.size()));
        List<List<ParameterLoops.Corner>> rings = new ParameterLoops(surface, mesh).rings(loops, tips, sameSense);
        if (rings.isEmpty()) {
            if (loops.isEmpty()) {
                rectangle(
                        surface.u().first(),
                        surface.u().last(),
                        surface.v().first(),
                        surface.v().last());
            }
            return;
        }
        Bounds range = new Bounds();
        rings.get(0).forEach(corner -> range.add(corner.u(), corner.v(), 0));
        if (!(range.maxX > range.minX && range.maxY > range.minY)) {
            mesh.face(List.of(rings.get(0).stream()
                    .mapToInt(ParameterLoops.Corner::vertex)
                    .toArray()));
            return;
        }
        scaleU = chords(range.minX, range.maxX, range.minY, range.maxY, true) / (range.maxX - range.minX);
        scaleV = chords(range.minY, range.maxY, range.minX, range.maxX, false) / (range.maxY - range.minY);
        boolean anticlockwise = ParameterLoops.area(rings.get(0)) >= 0;
        triangulate(rings);
        flip(new ArrayDeque<>(thirds.keySet()));
        for (int round = 0; round < MOST_ROUNDS && halveLongEdges(); ) {
            round++;
        }
        thirds.forEach((edge, third) -> {
            if (edge.from() < edge.to() && edge.from() < third) {
                mesh.triangle(
                        vertices.get(edge.from()),
                        vertices.get(anticlockwise ? edge.to() : third),
                        vertices.get(anticlockwise ? third : edge.to()));
            }
        });
    }

    /** How many chords one parameter needs over a range, on the worst of a few lines. */
    private int chords(double from, double to, double otherFrom, double otherTo, boolean ofU) {
        double most = 1;
        for (double share : new double[] {0.02, 0.3, 0.5, 0.7, 0.98}) {
            double other = otherFrom + share * (otherTo - otherFrom);
            Vec[] line = new Vec[2 * PROBES + 1];
            Arrays.setAll(line, i -> {
                double t = from + (to - from) * i / (2 * PROBES);
                return ofU ? surface.at(t, other) : surface.at(other, t);
            });
            double needed = 0;
            for (int i = 0; i + 2 < line.length; i += 2) {
                Vec chord = line[i + 2].minus(line[i]);
                double sag = line[i + 1].minus(line[i]).across(chord.unit()).length();
                if (sag > Tolerances.SAME_POINT / 10 && chord.length() > Tolerances.SAME_POINT) {
                    needed += Math.max(8 * sag / chord.length() / fineness.angle(), Math.sqrt(sag / fineness.sag()));
                }
            }
            most = Math.max(most, needed);
        }
        Limits.require(most, Limits.CURVE_POINTS, "points on one curve");
        return (int) Math.ceil(most * 0.995);
    }

    /** A seam or a pole is one edge of the loop, however long. Points are put on it so that triangles can end there. */
    private List<ParameterLoops.Corner> withSeams(List<ParameterLoops.Corner> ring) {
        List<ParameterLoops.Corner> filled = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            ParameterLoops.Corner a = ring.get(i);
            ParameterLoops.Corner b = ring.get((i + 1) % ring.size());
            filled.add(a);
            boolean seam = a.vertex() == b.vertex() || isWalkedBack(ring, a, b);
            int parts = seam
                    ? (int) Math.ceil(
                            Math.max(Math.abs(b.u() - a.u()) * scaleU, Math.abs(b.v() - a.v()) * scaleV) / 1.2)
                    : 1;
            for (int part = 1; part < parts; part++) {
                double u = a.u() + (b.u() - a.u()) * part / parts;
                double v = a.v() + (b.v() - a.v()) * part / parts;
                Vec point = surface.at(u, v);
                boolean pole = point.distance(mesh.point(a.vertex())) < 10 * Tolerances.JOINT;
                filled.add(new ParameterLoops.Corner(u, v, pole ? a.vertex() : mesh.vertex(point)));
            }
        }
        return filled;
    }

    private boolean isWalkedBack(List<ParameterLoops.Corner> ring, ParameterLoops.Corner a, ParameterLoops.Corner b) {
        if (Math.max(Math.abs(b.u() - a.u()) * scaleU, Math.abs(b.v() - a.v()) * scaleV) < 2) {
            return false;
        }
        budget.spend(ring.size());
        return IntStream.range(0, ring.size())
                .anyMatch(i -> ring.get(i).vertex() == b.vertex()
                        && ring.get((i + 1) % ring.size()).vertex() == a.vertex());
    }

    private void triangulate(List<List<ParameterLoops.Corner>> rings) {
        List<double[]> flat = new ArrayList<>();
        for (List<ParameterLoops.Corner> given : rings) {
            List<ParameterLoops.Corner> ring = withSeams(given);
            if ((ParameterLoops.area(ring) >= 0) != flat.isEmpty()) {
                Collections.reverse(ring);
            }
            flat.add(ParameterLoops.flat(ring, scaleU, scaleV));
            int first = vertices.size();
            for (int i = 0; i < ring.size(); i++) {
                add(
                        ring.get(i).u() * scaleU,
                        ring.get(i).v() * scaleV,
                        ring.get(i).vertex());
                borders.add(new Edge(first + i, first + (i + 1) % ring.size()));
            }
        }
        int[] triangles = Triangulation.of(flat, budget);
        for (int i = 0; i < triangles.length; i += 3) {
            put(triangles[i], triangles[i + 1], triangles[i + 2]);
        }
    }

    private int add(double x, double y, int vertex) {
        xy.add(x, y);
        vertices.add(vertex);
        return vertices.size() - 1;
    }

    private void put(int a, int b, int c) {
        thirds.put(new Edge(a, b), c);
        thirds.put(new Edge(b, c), a);
        thirds.put(new Edge(c, a), b);
    }

    private Vec place(int point) {
        return new Vec(xy.get(2 * point), xy.get(2 * point + 1), 0);
    }

    private boolean isInner(Edge edge) {
        return thirds.containsKey(edge)
                && thirds.containsKey(edge.back())
                && !borders.contains(edge)
                && !borders.contains(edge.back());
    }

    /** Lawson's flips: an edge goes if the two angles that face it add up to more than a half turn. */
    private void flip(Deque<Edge> open) {
        while (!open.isEmpty()) {
            Edge edge = open.pop();
            budget.spend(100);
            if (!isInner(edge)) {
                continue;
            }
            int a = edge.from();
            int b = edge.to();
            int c = requireNonNull(thirds.get(edge));
            int d = requireNonNull(thirds.get(edge.back()));
            Vec ca = place(a).minus(place(c));
            Vec cb = place(b).minus(place(c));
            Vec da = place(a).minus(place(d));
            Vec db = place(b).minus(place(d));
            double sine =
                    ca.cross(cb).z() * db.dot(da) + ca.dot(cb) * db.cross(da).z();
            Vec cd = place(d).minus(place(c));
            if (sine < -1e-7 * ca.length() * cb.length() * da.length() * db.length()
                    && ca.cross(cd).z() > 0
                    && cd.cross(cb).z() > 0
                    && !thirds.containsKey(new Edge(c, d))
                    && !thirds.containsKey(new Edge(d, c))) {
                thirds.remove(edge);
                thirds.remove(edge.back());
                put(a, d, c);
                put(d, b, c);
                open.addAll(List.of(new Edge(a, d), new Edge(d, b), new Edge(b, c), new Edge(c, a)));
            }
        }
    }

    private boolean halveLongEdges() {
        boolean any = false;
        for (Edge edge : List.copyOf(thirds.keySet())) {
            int a = edge.from();
            int b = edge.to();
            if (a > b || place(a).distance(place(b)) < 1.6 || !isInner(edge)) {
                continue;
            }
            Vec middle = place(a).towards(place(b), 0.5);
            Vec point = surface.at(middle.x() / scaleU, middle.y() / scaleV);
            Vec from = mesh.point(vertices.get(a));
            budget.spend(1000);
            if (point.minus(from)
                            .across(mesh.point(vertices.get(b)).minus(from).unit())
                            .length()
                    < Tolerances.JOINT) {
                continue;
            }
            int m = add(middle.x(), middle.y(), mesh.vertex(point));
            int c = requireNonNull(thirds.remove(edge));
            int d = requireNonNull(thirds.remove(edge.back()));
            put(a, m, c);
            put(m, b, c);
            put(b, m, d);
            put(m, a, d);
            flip(new ArrayDeque<>(List.of(new Edge(a, d), new Edge(d, b), new Edge(b, c), new Edge(c, a))));
            any = true;
        }
        return any;
    }
}
