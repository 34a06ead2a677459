package org.ifcgraph.geometry.shared;

import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Cuts a triangle mesh with a horizontal plane. */
public final class PlaneSection {
    private PlaneSection() {}

    /**
     * Reports one edge for each triangle that the plane crosses. The edges of a solid run anticlockwise around its material.
     *
     * @param points x, y and z of each vertex
     * @param placement moves the vertices into the coordinates in which the height is given
     */
    public static void edges(double[] points, int[] triangles, Transform placement, double height, EdgeConsumer out) {
        double[] above = new double[points.length / 3];
        for (int i = 0; i < above.length; i++) {
            above[i] = placement
                            .point(points[3 * i], points[3 * i + 1], points[3 * i + 2])
                            .z()
                    - height;
        }
        boolean mirrored = placement.determinant() < 0;
        for (int at = 0; at < triangles.length; at += 3) {
            Vec from = null;
            Vec to = null;
            for (int side = 0; side < 3; side++) {
                int a = triangles[at + side];
                int b = triangles[at + (side + 1) % 3];
                boolean rises = above[b] > 0;
                if (rises != (above[a] > 0)) {
                    // Interpolating from the lower end gives both triangles of an edge exactly the same point.
                    int low = rises ? a : b;
                    int high = rises ? b : a;
                    Vec crossing = placement
                            .point(Vec.of(points, low))
                            .towards(placement.point(Vec.of(points, high)), above[low] / (above[low] - above[high]));
                    from = rises == mirrored ? crossing : from;
                    to = rises == mirrored ? to : crossing;
                }
            }
            if (from != null && to != null) {
                out.add(from.x(), from.y(), to.x(), to.y());
            }
        }
    }
}
