package org.ifcgraph.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.LongIntMap;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Collects faces of any outline, and keeps them as flat convex ones. Vertices at the same place become one. */
public final class MeshBuilder {
    private final WorkBudget budget;
    private final LongIntMap byPlace = new LongIntMap(16);
    private final IntList starts = new IntList(16);
    private final IntList corners = new IntList(64);
    private double[] xyz = new double[48];
    private int vertices;

    public MeshBuilder(WorkBudget budget) {
        this.budget = budget;
        starts.add(0);
    }

    public int vertex(Vec point) {
        return vertex(point.x(), point.y(), point.z());
    }

    public int vertex(double x, double y, double z) {
        long place = (cell(x) * 0x9E3779B97F4A7C15L + cell(y)) * 0xC2B2AE3D27D4EB4FL + cell(z);
        int known = byPlace.get(place);
        if (known != LongIntMap.ABSENT
                && Math.abs(xyz[3 * known] - x) + Math.abs(xyz[3 * known + 1] - y) + Math.abs(xyz[3 * known + 2] - z)
                        < 4 * Tolerances.SAME_POINT) {
            return known;
        }
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < 3 * Limits.COORDINATE)) {
            throw new GeometryException("a point of it is more than a million kilometres away, or is no number");
        }
        if (3 * vertices == xyz.length) {
            Limits.require(vertices, Limits.CORNERS / 3, "vertices in one solid");
            xyz = Arrays.copyOf(xyz, 2 * xyz.length);
        }
        xyz[3 * vertices] = x;
        xyz[3 * vertices + 1] = y;
        xyz[3 * vertices + 2] = z;
        byPlace.put(place, vertices);
        return vertices++;
    }

    /** The borders of the cells avoid round numbers, where noise would put one point on both sides. */
    private static long cell(double coordinate) {
        return (long) (coordinate * (1 / Tolerances.SAME_POINT) + (coordinate < 0 ? -0.6181 : 0.3819));
    }

    public int[] vertices(double[] points) {
        int[] numbers = new int[points.length / 3];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = vertex(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
        }
        return numbers;
    }

    public Vec point(int vertex) {
        return Vec.of(xyz, vertex);
    }

    public void triangle(int a, int b, int c) {
        if (a != b && b != c && a != c) {
            corners.add(a, b, c);
            end();
        }
    }

    /** A face that the caller knows to be flat and convex. */
    public void convex(int... loop) {
        int[] distinct = distinct(loop);
        if (distinct.length >= 3) {
            for (int vertex : distinct) {
                corners.add(vertex);
            }
            end();
        }
    }

    private void end() {
        starts.add(corners.size());
        if (corners.size() > Limits.CORNERS) {
            Limits.require(corners.size(), Limits.CORNERS, "corners of faces in one solid");
        }
    }

    /** Four corners of a ruled surface. If it is twisted, four triangles round its middle enclose what it does. */
    public void ruled(int a, int b, int c, int d) {
        if (a == b || b == c || c == d || d == a) {
            convex(a, b, c, d);
            return;
        }
        Vec pa = point(a);
        Vec pb = point(b);
        Vec pc = point(c);
        Vec pd = point(d);
        Vec normal = pc.minus(pa).cross(pd.minus(pb));
        if (Math.abs(pb.minus(pa).dot(normal)) <= Tolerances.FLAT * normal.length()) {
            convex(a, b, c, d);
            return;
        }
        int middle = vertex(pa.towards(pc, 0.5).towards(pb.towards(pd, 0.5), 0.5));
        triangle(a, b, middle);
        triangle(b, c, middle);
        triangle(c, d, middle);
        triangle(d, a, middle);
    }

    /** A face with any holes. The loops may come in any order, and the largest gives the side that it faces. */
    public void face(List<int[]> given) {
        List<int[]> loops = new ArrayList<>(given.size());
        for (int[] loop : given) {
            int[] distinct = distinct(loop);
            if (distinct.length >= 3) {
                loops.add(distinct);
            }
        }
        if (loops.size() == 1 && loops.get(0).length == 3) {
            convex(loops.get(0));
        } else if (!loops.isEmpty()) {
            new FlatFace(xyz, loops).addTo(this, budget);
        }
    }

    private static int[] distinct(int[] loop) {
        int count = 0;
        for (int i = 0; i < loop.length; i++) {
            count += loop[i] != loop[i + 1 == loop.length ? 0 : i + 1] ? 1 : 0;
        }
        if (count == loop.length) {
            return loop;
        }
        int[] distinct = new int[count];
        for (int i = 0, at = 0; i < loop.length; i++) {
            if (loop[i] != loop[(i + 1) % loop.length]) {
                distinct[at++] = loop[i];
            }
        }
        return distinct;
    }

    /** All faces of a mesh, as they are or turned over. */
    public void add(Polyhedron mesh, boolean turnedOver) {
        Polyhedron source = turnedOver ? mesh.flipped(face -> true) : mesh;
        for (int face = 0; face < source.faces(); face++) {
            convex(vertices(source.face(face)));
        }
    }

    /** The faces as they were given, not yet known to be closed. Vertices that no face uses are left out. */
    public Polyhedron build() {
        budget.spend(10L * corners.size());
        int[] numbers = new int[vertices];
        int[] used = corners.toArray();
        double[] kept = new double[3 * vertices];
        int count = 0;
        for (int i = 0; i < used.length; i++) {
            int vertex = used[i];
            if (numbers[vertex] == 0) {
                System.arraycopy(xyz, 3 * vertex, kept, 3 * count, 3);
                numbers[vertex] = ++count;
            }
            used[i] = numbers[vertex] - 1;
        }
        return new Polyhedron(count == vertices ? kept : Arrays.copyOf(kept, 3 * count), starts.toArray(), used, false);
    }
}
