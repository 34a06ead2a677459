package org.ifcgraph.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.plane.DelaunayMesh;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * Covers a face on a curved surface with triangles. The points of its edges are kept as they are, so it fits its
 * neighbours. The parameters are scaled so that one unit is one chord of the wanted fineness; there the loops are
 * triangulated, and long edges are halved and flipped until the triangles are even.
 */
public final class SurfaceTessellator {
    private static final int MOST_ROUNDS = 12;
    private static final int PROBES = 32;

    /** An edge of this many chords is split. It is above the diagonal of a cell that is one chord each way. */
    private static final double LONG_EDGE = 1.6;

    private final Surface surface;
    private final MeshBuilder mesh;
    private final WorkBudget budget;
    private final ChordTolerance fineness;
    /** The mesh's vertex for each point of the triangulation. */
    private final IntList vertices = new IntList(32);

    private double scaleU = 1;
    private double scaleV = 1;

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
        DelaunayMesh triangles = triangulate(rings);
        for (int round = 0; round < MOST_ROUNDS && halveLongEdges(triangles); ) {
            round++;
        }
        for (int edge = 0; edge < triangles.edges(); edge += 3) {
            mesh.triangle(
                    vertices.get(triangles.from(edge)),
                    vertices.get(triangles.from(edge + (anticlockwise ? 1 : 2))),
                    vertices.get(triangles.from(edge + (anticlockwise ? 2 : 1))));
        }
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

    private DelaunayMesh triangulate(List<List<ParameterLoops.Corner>> rings) {
        List<double[]> flat = new ArrayList<>();
        for (List<ParameterLoops.Corner> given : rings) {
            List<ParameterLoops.Corner> ring = withSeams(given);
            if ((ParameterLoops.area(ring) >= 0) != flat.isEmpty()) {
                Collections.reverse(ring);
            }
            flat.add(ParameterLoops.flat(ring, scaleU, scaleV));
            ring.forEach(corner -> vertices.add(corner.vertex()));
        }
        return new DelaunayMesh(flat, budget);
    }

    /** Splits the long inner edges along which the surface bends. Returns whether there were any. */
    private boolean halveLongEdges(DelaunayMesh triangles) {
        boolean any = false;
        for (int edge = 0, count = triangles.edges(); edge < count; edge++) {
            int a = triangles.from(edge);
            int b = triangles.to(edge);
            if (a > b || !triangles.isInner(edge) || triangles.point(a).distance(triangles.point(b)) < LONG_EDGE) {
                continue;
            }
            budget.spend(1000);
            Vec middle = triangles.point(a).towards(triangles.point(b), 0.5);
            Vec point = surface.at(middle.x() / scaleU, middle.y() / scaleV);
            Vec from = mesh.point(vertices.get(a));
            if (point.minus(from)
                            .across(mesh.point(vertices.get(b)).minus(from).unit())
                            .length()
                    >= Tolerances.JOINT) {
                vertices.add(mesh.vertex(point));
                triangles.split(edge);
                any = true;
            }
        }
        return any;
    }
}
