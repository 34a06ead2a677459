package org.ifcgraph.geometry.internal.mesh;

import org.ifcgraph.geometry.internal.math.IntList;
import org.ifcgraph.geometry.internal.math.LongIntMap;
import org.ifcgraph.geometry.shared.EdgeConsumer;
import org.ifcgraph.geometry.shared.vector.Transform;

/** The edges round what a mesh shows in one direction. They wind once round a point for each face that covers it. */
public final class Silhouette {
    /** A face whose projected area, doubled, is below this is seen edge-on. The rest is rounding noise. */
    private static final double EDGE_ON = 1e-13;

    private Silhouette() {}

    /**
     * Tells each edge once for each face that it bounds.
     *
     * @param view takes the mesh to coordinates whose Z is the direction
     */
    public static void of(Polyhedron mesh, Transform view, EdgeConsumer out) {
        double[] xyz = view.points(mesh.xyz);
        LongIntMap places = new LongIntMap(mesh.corners.length / 4);
        IntList edges = new IntList(mesh.corners.length);
        for (int face = 0; face < mesh.faces(); face++) {
            int from = mesh.starts[face];
            int to = mesh.starts[face + 1];
            double area = twiceTheArea(xyz, mesh.corners, from, to);
            // The back of a closed mesh hides nothing that its front does not.
            if (area > EDGE_ON || (area < -EDGE_ON && !mesh.isClosed())) {
                for (int corner = from; corner < to; corner++) {
                    int a = mesh.corners[corner];
                    int b = mesh.corners[corner + 1 == to ? from : corner + 1];
                    count(places, edges, Math.min(a, b), Math.max(a, b), (a < b) == (area > 0) ? 1 : -1);
                }
            }
        }
        for (int i = 0; i < edges.size(); i += 3) {
            int uses = edges.get(i + 2);
            int a = 3 * edges.get(uses > 0 ? i : i + 1);
            int b = 3 * edges.get(uses > 0 ? i + 1 : i);
            for (int use = Math.abs(uses); use > 0; use--) {
                out.add(xyz[a], xyz[a + 1], xyz[b], xyz[b + 1]);
            }
        }
    }

    /** An edge between two faces that are seen is used once each way, and cancels. */
    private static void count(LongIntMap places, IntList edges, int low, int high, int use) {
        long key = LongIntMap.pair(low, high);
        int place = places.get(key);
        if (place == LongIntMap.ABSENT) {
            places.put(key, edges.size());
            edges.add(low, high, use);
        } else {
            edges.set(place + 2, edges.get(place + 2) + use);
        }
    }

    private static double twiceTheArea(double[] xyz, int[] corners, int from, int to) {
        int a = 3 * corners[from];
        double area = 0;
        for (int i = from + 1; i + 1 < to; i++) {
            int b = 3 * corners[i];
            int c = 3 * corners[i + 1];
            area += (xyz[b] - xyz[a]) * (xyz[c + 1] - xyz[a + 1]) - (xyz[b + 1] - xyz[a + 1]) * (xyz[c] - xyz[a]);
        }
        return area;
    }
}
