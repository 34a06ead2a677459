package org.ifcgraph.geometry.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.math.WorkBudget;
import org.ifcgraph.geometry.internal.plane.Rings;
import org.ifcgraph.geometry.internal.plane.Triangulation;
import org.ifcgraph.geometry.shared.vector.Vec;

/** The loops of one face, seen along the axis that is nearest to its normal. */
final class FlatFace {
    private final double[] xyz;
    private final List<int[]> loops;
    private final int[] outer;
    private final Vec normal;

    FlatFace(double[] xyz, List<int[]> loops) {
        this.xyz = xyz;
        this.loops = loops;
        int[] largest = loops.get(0);
        Vec most = vectorArea(largest);
        for (int i = 1; i < loops.size(); i++) {
            Vec area = vectorArea(loops.get(i));
            if (area.dot(area) > most.dot(most)) {
                largest = loops.get(i);
                most = area;
            }
        }
        outer = largest;
        normal = most.unit();
    }

    private Vec vectorArea(int[] loop) {
        int a = 3 * loop[0];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 1; i + 1 < loop.length; i++) {
            int b = 3 * loop[i];
            int c = 3 * loop[i + 1];
            double ux = xyz[b] - xyz[a];
            double uy = xyz[b + 1] - xyz[a + 1];
            double uz = xyz[b + 2] - xyz[a + 2];
            double vx = xyz[c] - xyz[a];
            double vy = xyz[c + 1] - xyz[a + 1];
            double vz = xyz[c + 2] - xyz[a + 2];
            x += uy * vz - uz * vy;
            y += uz * vx - ux * vz;
            z += ux * vy - uy * vx;
        }
        return new Vec(x, y, z);
    }

    /** So that the outer loop runs anticlockwise. */
    private double[] projected(int[] loop) {
        double x = Math.abs(normal.x());
        double y = Math.abs(normal.y());
        double z = Math.abs(normal.z());
        int axis = z >= x && z >= y ? 2 : y >= x ? 1 : 0;
        boolean forward = (axis == 2 ? normal.z() : axis == 1 ? normal.y() : normal.x()) >= 0;
        int u = (axis + (forward ? 1 : 2)) % 3;
        int v = (axis + (forward ? 2 : 1)) % 3;
        double[] xy = new double[2 * loop.length];
        for (int i = 0; i < loop.length; i++) {
            xy[2 * i] = xyz[3 * loop[i] + u] - xyz[3 * outer[0] + u];
            xy[2 * i + 1] = xyz[3 * loop[i] + v] - xyz[3 * outer[0] + v];
        }
        return xy;
    }

    private boolean isFlat() {
        int a = 3 * outer[0];
        for (int vertex : outer) {
            int b = 3 * vertex;
            double height = (xyz[b] - xyz[a]) * normal.x()
                    + (xyz[b + 1] - xyz[a + 1]) * normal.y()
                    + (xyz[b + 2] - xyz[a + 2]) * normal.z();
            if (Math.abs(height) > Tolerances.FLAT) {
                return false;
            }
        }
        return true;
    }

    void addTo(MeshBuilder mesh, WorkBudget budget) {
        double[] outline = projected(outer);
        if (loops.size() == 1 && Rings.isConvex(outline) && isFlat()) {
            mesh.convex(outer);
            return;
        }
        List<double[]> rings = new ArrayList<>(List.of(outline));
        List<int[]> apart = new ArrayList<>();
        IntList vertices = new IntList(outer.length);
        for (int vertex : outer) {
            vertices.add(vertex);
        }
        for (int[] loop : loops) {
            if (loop == outer) {
                continue;
            }
            double[] ring = projected(loop);
            budget.spend(4L * outer.length + loop.length);
            if (!Rings.encloses(outline, ring)) {
                apart.add(loop);
                continue;
            }
            boolean clockwise = Rings.area(ring) < 0;
            rings.add(clockwise ? ring : Rings.reversed(ring));
            for (int i = 0; i < loop.length; i++) {
                vertices.add(loop[clockwise ? i : (loop.length - i) % loop.length]);
            }
        }
        int[] triangles = Triangulation.of(rings, budget);
        for (int i = 0; i < triangles.length; i += 3) {
            mesh.triangle(vertices.get(triangles[i]), vertices.get(triangles[i + 1]), vertices.get(triangles[i + 2]));
        }
        // Some exporters give one face several outlines, side by side.
        if (apart.size() > Limits.NESTING) {
            apart.forEach(loop -> mesh.face(List.of(loop)));
        } else {
            mesh.face(apart);
        }
    }
}
