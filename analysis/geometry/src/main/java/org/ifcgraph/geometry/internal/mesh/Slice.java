package org.ifcgraph.geometry.internal.mesh;

import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** The edges in which a level plane cuts a mesh. They run anticlockwise round a solid's material. */
public final class Slice {
    private Slice() {}

    public static void of(Polyhedron mesh, Transform placement, double z, Silhouette.Edges out) {
        double[] xyz = placement.points(mesh.xyz);
        boolean mirrored = placement.determinant() < 0;
        for (int face = 0; face < mesh.faces(); face++) {
            Vec down = null;
            Vec up = null;
            int last = mesh.corners[mesh.starts[face + 1] - 1];
            for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
                int next = mesh.corners[corner];
                boolean above = xyz[3 * next + 2] > z;
                if (above != (xyz[3 * last + 2] > z)) {
                    // From the lower end, so that both faces of an edge get the very same point.
                    Vec low = Vec.of(xyz, above ? last : next);
                    Vec high = Vec.of(xyz, above ? next : last);
                    Vec crossing = low.towards(high, (z - low.z()) / (high.z() - low.z()));
                    up = above != mirrored ? crossing : up;
                    down = above != mirrored ? down : crossing;
                }
                last = next;
            }
            if (down != null && up != null) {
                out.add(down.x(), down.y(), up.x(), up.y());
            }
        }
    }
}
