package org.ifcgraph.network.internal.join;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.geometry.Mesh;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Finds the ends of one mesh: its flat patches, and the holes of an open surface. */
final class EndFinder {
    /** Triangles whose normals have a greater dot product lie in one plane. It is about one degree. */
    private static final double COPLANAR = 0.9998;

    /** A round patch is at most this much longer than wide, and its corners lie at most this much beyond its radius. */
    private static final double ROUND = 1.2;

    /** A patch that fills less of its bounding rectangle is the rim of a hollow duct. */
    private static final double RING_FILL = 0.4;

    /** A narrower patch is a facet of a curved surface or the edge of a sheet, and no end. */
    private static final double MAX_ASPECT = 12;

    private static final int ROUND_CORNERS = 6;
    private static final int RING_CORNERS = 8;

    private final double[] vertices;
    private final int[] triangles;
    private final Vec[] areas;

    private EndFinder(Mesh mesh) {
        this.vertices = mesh.vertices();
        this.triangles = mesh.triangles();
        this.areas = new Vec[triangles.length / 3];
        for (int i = 0; i < areas.length; i++) {
            areas[i] = corner(3 * i + 1)
                    .minus(corner(3 * i))
                    .cross(corner(3 * i + 2).minus(corner(3 * i)))
                    .times(0.5);
        }
    }

    /** The mouths of a mesh, or its flat faces if it has none. */
    static List<End> of(Mesh mesh) {
        EndFinder finder = new EndFinder(mesh);
        List<End> all = finder.patches();
        if (!mesh.isClosed()) {
            all.addAll(finder.holes());
        }
        List<End> mouths = all.stream().filter(End::isMouth).toList();
        return mouths.isEmpty() ? all : mouths;
    }

    private Vec corner(int index) {
        return Vec.of(vertices, triangles[index]);
    }

    /** Grows each patch over the coplanar triangles that share a vertex with it. */
    private List<End> patches() {
        // The corners at one vertex form a linked list.
        int[] first = new int[vertices.length / 3];
        int[] next = new int[triangles.length];
        Arrays.fill(first, -1);
        for (int corner = 0; corner < triangles.length; corner++) {
            next[corner] = first[triangles[corner]];
            first[triangles[corner]] = corner;
        }
        List<End> ends = new ArrayList<>();
        boolean[] taken = new boolean[areas.length];
        int[] seenInPatch = new int[first.length];
        int[] patch = new int[areas.length];
        for (int seed = 0; seed < areas.length; seed++) {
            if (taken[seed] || areas[seed].length() == 0) {
                continue;
            }
            Vec normal = areas[seed].unit();
            List<Vec> points = new ArrayList<>();
            double area = 0;
            int size = 0;
            patch[size++] = seed;
            taken[seed] = true;
            for (int i = 0; i < 3 * size; i++) {
                int vertex = triangles[3 * patch[i / 3] + i % 3];
                area += i % 3 == 0 ? areas[patch[i / 3]].length() : 0;
                if (seenInPatch[vertex] != seed + 1) {
                    seenInPatch[vertex] = seed + 1;
                    points.add(Vec.of(vertices, vertex));
                    for (int corner = first[vertex]; corner >= 0; corner = next[corner]) {
                        int other = corner / 3;
                        if (!taken[other] && areas[other].dot(normal) > COPLANAR * areas[other].length()) {
                            taken[other] = true;
                            patch[size++] = other;
                        }
                    }
                }
            }
            describe(points, normal, area).ifPresent(ends::add);
        }
        return ends;
    }

    /** The loops of edges that belong to only one triangle. */
    private List<End> holes() {
        Graph<Integer, DefaultEdge> boundary = new SimpleGraph<>(DefaultEdge.class);
        for (int corner = 0; corner < triangles.length; corner++) {
            int from = triangles[corner];
            int to = triangles[corner % 3 == 2 ? corner - 2 : corner + 1];
            if (from != to && boundary.removeEdge(from, to) == null) {
                Graphs.addEdgeWithVertices(boundary, from, to);
            }
        }
        List<End> ends = new ArrayList<>();
        for (Set<Integer> loop : new ConnectivityInspector<>(boundary).connectedSets()) {
            List<Vec> points = loop.stream()
                    .sorted()
                    .map(vertex -> Vec.of(vertices, vertex))
                    .toList();
            Vec origin = points.get(0);
            Vec longest = points.stream()
                    .map(point -> point.minus(origin))
                    .max(Comparator.comparingDouble(Vec::length))
                    .orElseThrow();
            Vec normal = points.stream()
                    .map(point -> point.minus(origin).cross(longest))
                    .max(Comparator.comparingDouble(Vec::length))
                    .orElseThrow()
                    .unit();
            if (normal.length() > 0
                    && points.stream()
                            .allMatch(point -> Math.abs(point.minus(origin).dot(normal)) < JoinFinder.SAME_PLACE)) {
                describe(points, normal, 0).ifPresent(ends::add);
            }
        }
        return ends;
    }

    /** Fits a rectangle around a patch, along whichever of its first edges gives the smallest one. */
    private static Optional<End> describe(List<Vec> points, Vec normal, double area) {
        End best = null;
        for (int i = 0; i < 3; i++) {
            End fitted = fit(
                    points,
                    normal,
                    points.get((i + 1) % 3).minus(points.get(i)).across(normal).unit());
            if (fitted.radius() > 0 && (best == null || size(fitted) < size(best))) {
                best = fitted;
            }
        }
        if (best == null) {
            return Optional.empty();
        }
        double radius = best.radius();
        if (Math.max(best.along().length(), best.across().length()) > MAX_ASPECT * radius) {
            return Optional.empty();
        }
        Vec centre = best.centre();
        boolean isRound = points.size() >= ROUND_CORNERS
                && points.stream().allMatch(point -> point.distance(centre) < ROUND * radius);
        boolean isRing = area == 0 || (points.size() >= RING_CORNERS && area < RING_FILL * size(best));
        return Optional.of(new End(centre, best.along(), best.across(), isRound || isRing));
    }

    private static double size(End end) {
        return 4 * end.along().length() * end.across().length();
    }

    private static End fit(List<Vec> points, Vec normal, Vec along) {
        Vec across = normal.cross(along);
        Vec origin = points.get(0);
        Bounds box = new Bounds();
        for (Vec point : points) {
            Vec offset = point.minus(origin);
            box.add(offset.dot(along), offset.dot(across), 0);
        }
        Vec middle = box.centre();
        return new End(
                origin.plus(along, middle.x()).plus(across, middle.y()),
                along.times(box.maxX - middle.x()),
                across.times(box.maxY - middle.y()),
                false);
    }
}
