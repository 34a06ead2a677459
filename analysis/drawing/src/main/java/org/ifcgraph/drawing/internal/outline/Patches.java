package org.ifcgraph.drawing.internal.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Takes a mesh apart into the smooth patches that face one way, and gives each as its loops of points. */
final class Patches {
    /** The cosine of 30 degrees. Triangles that meet at a sharper angle have a line between them. */
    private static final double SMOOTH = 0.866;

    /** The sine of the slope from the vertical below which a face is not seen. */
    private static final double STEEP = 0.01;

    /** A point that is this near an edge, in metres, is on it. */
    private static final double ON_EDGE = 1e-5;

    /** A border of more edges than this is not searched for points that lie on them. */
    private static final int SEARCHED = 4000;

    private record Edge(int from, int to, int triangle) {}

    private final double[] points;
    private final double[] normals;

    /** For each triangle another of its patch, up to one that has itself. */
    private final int[] parents;

    private Patches(double[] points, int[] triangles) {
        this.points = points;
        this.normals = normals(points, triangles);
        this.parents = new int[triangles.length / 3];
        for (int i = 0; i < parents.length; i++) {
            parents[i] = i;
        }
    }

    /** A lone sheet may be wound either way. {@code up} is 1, or -1 for a mirror image. */
    static List<List<int[]>> of(double[] points, int[] triangles, int up) {
        Patches patches = new Patches(points, triangles);
        List<Edge> edges = patches.facing(up, triangles);
        List<Edge> border = patches.joined(edges.isEmpty() ? patches.facing(-up, triangles) : edges);
        List<Edge> split = border.size() > 4 && border.size() <= SEARCHED ? patches.split(border) : border;
        return patches.loops(split.size() > border.size() ? patches.joined(split) : border);
    }

    private static double[] normals(double[] p, int[] triangles) {
        double[] normals = new double[triangles.length];
        for (int at = 0; at < triangles.length; at += 3) {
            Normals.unit(p, 3 * triangles[at], 3 * triangles[at + 1], 3 * triangles[at + 2], normals, at);
        }
        return normals;
    }

    private List<Edge> facing(int up, int[] triangles) {
        List<Edge> edges = new ArrayList<>();
        for (int at = 0; at < triangles.length; at += 3) {
            for (int side = 0; side < 3 && up * normals[at + 2] > STEEP; side++) {
                edges.add(new Edge(triangles[at + side], triangles[at + (side + 1) % 3], at / 3));
            }
        }
        return edges;
    }

    /** The edges that leave each point, as lists that run from {@code first} through {@code more} to -1. */
    private final class Leaving {
        final int[] first = new int[points.length / 3];
        final int[] more;

        Leaving(List<Edge> edges) {
            Arrays.fill(first, -1);
            more = new int[edges.size()];
            for (int at = 0; at < more.length; at++) {
                more[at] = first[edges.get(at).from()];
                first[edges.get(at).from()] = at;
            }
        }
    }

    /** Joins the triangles on the two sides of each smooth edge, and gives the other edges. */
    private List<Edge> joined(List<Edge> edges) {
        Leaving leaving = new Leaving(edges);
        boolean[] inner = new boolean[edges.size()];
        List<Edge> border = new ArrayList<>();
        for (int at = 0; at < inner.length; at++) {
            Edge edge = edges.get(at);
            for (int back = leaving.first[edge.to()]; back > at && !inner[at]; back = leaving.more[back]) {
                Edge other = edges.get(back);
                if (other.to() == edge.from() && !inner[back] && isSmooth(3 * edge.triangle(), 3 * other.triangle())) {
                    inner[at] = true;
                    inner[back] = true;
                    parents[root(edge.triangle())] = root(other.triangle());
                }
            }
            if (!inner[at]) {
                border.add(edge);
            }
        }
        return border;
    }

    /** Where a solid was cut, a long edge meets several short ones, and would stay as a line across a floor. */
    private List<Edge> split(List<Edge> border) {
        BitSet ends = new BitSet();
        border.forEach(edge -> ends.set(edge.from()));
        int[] candidates = ends.stream().toArray();
        List<Edge> split = new ArrayList<>();
        for (Edge edge : border) {
            int a = 3 * edge.from();
            int b = 3 * edge.to();
            double minX = Math.min(points[a], points[b]) - ON_EDGE;
            double maxX = Math.max(points[a], points[b]) + ON_EDGE;
            double minY = Math.min(points[a + 1], points[b + 1]) - ON_EDGE;
            double maxY = Math.max(points[a + 1], points[b + 1]) + ON_EDGE;
            Map<Double, Integer> between = new TreeMap<>();
            for (int point : candidates) {
                int p = 3 * point;
                if (points[p] >= minX
                        && points[p] <= maxX
                        && points[p + 1] >= minY
                        && points[p + 1] <= maxY
                        && p != a
                        && p != b) {
                    double share = along(a, b, p);
                    if (share > 0 && share < 1) {
                        between.put(share, point);
                    }
                }
            }
            int from = edge.from();
            for (int point : between.values()) {
                split.add(new Edge(from, point, edge.triangle()));
                from = point;
            }
            split.add(new Edge(from, edge.to(), edge.triangle()));
        }
        return split;
    }

    /** How far from a to b a point is, or -1 if it is off their line. */
    private double along(int a, int b, int p) {
        double square = 0;
        double dot = 0;
        for (int axis = 0; axis < 3; axis++) {
            double step = points[b + axis] - points[a + axis];
            square += step * step;
            dot += step * (points[p + axis] - points[a + axis]);
        }
        double share = dot / square;
        for (int axis = 0; axis < 3; axis++) {
            if (!(Math.abs(points[a + axis] + share * (points[b + axis] - points[a + axis]) - points[p + axis])
                    < ON_EDGE)) {
                return -1;
            }
        }
        return share;
    }

    private List<List<int[]>> loops(List<Edge> border) {
        Leaving leaving = new Leaving(border);
        boolean[] used = new boolean[border.size()];
        int[] loop = new int[border.size()];
        Map<Integer, List<int[]>> loops = new LinkedHashMap<>();
        for (int start = 0; start < used.length; start++) {
            int own = root(border.get(start).triangle());
            int count = 0;
            for (int at = start; at >= 0 && !used[at]; ) {
                used[at] = true;
                loop[count++] = border.get(at).from();
                int point = border.get(at).to();
                at = point == loop[0] ? -1 : leaving.first[point];
                while (at >= 0 && (used[at] || root(border.get(at).triangle()) != own)) {
                    at = leaving.more[at];
                }
            }
            if (count > 0) {
                loops.computeIfAbsent(own, any -> new ArrayList<>(1)).add(Arrays.copyOf(loop, count));
            }
        }
        return List.copyOf(loops.values());
    }

    private boolean isSmooth(int one, int other) {
        return normals[one] * normals[other]
                        + normals[one + 1] * normals[other + 1]
                        + normals[one + 2] * normals[other + 2]
                > SMOOTH;
    }

    private int root(int triangle) {
        int at = triangle;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }
}
