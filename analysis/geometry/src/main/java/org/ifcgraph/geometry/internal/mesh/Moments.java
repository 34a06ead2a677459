package org.ifcgraph.geometry.internal.mesh;

import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * What the divergence theorem tells of some faces. Over a closed surface the normals sum to nothing, and the volume comes
 * out the same along each axis. So these sums show a gap or a face that is wound wrongly, with no look at how faces are
 * joined, and an edge may be met by several shorter ones.
 *
 * @param volume negative if the faces are wound inwards
 * @param doubt by how much the volume depends on how it is measured
 */
public record Moments(double volume, double area, double doubt) {

    /** Whether the faces enclose something. */
    public boolean encloses() {
        double volume = Math.abs(this.volume);
        return doubt <= Tolerances.VOLUME_IN_DOUBT * volume && volume > Tolerances.SAME_POINT * area;
    }

    /** Whether the faces form a closed sheet with no thickness, whose two sides cancel each other. */
    public boolean isClosedSheet() {
        return area > 0 && Math.max(doubt, Math.abs(volume)) <= Tolerances.FLAT * area;
    }

    static Moments of(double[] xyz, int[] starts, int[] corners) {
        Sum sum = new Sum(new Bounds(xyz));
        for (int face = 0; face + 1 < starts.length; face++) {
            sum.add(xyz, corners, starts[face], starts[face + 1]);
        }
        return sum.moments();
    }

    /** Sums about the middle of a box, so that far coordinates cost no digits. */
    static final class Sum {
        private final Vec centre;
        private final double reach;

        /** By the axis of the position, then that of the normal; last the normals alone. All six times their value. */
        private final double[] sums = new double[12];

        private double area;

        Sum(Bounds bounds) {
            centre = bounds.centre();
            reach = bounds.diagonal() / 2;
        }

        void add(double[] xyz, int[] corners, int from, int to) {
            int a = 3 * corners[from];
            for (int i = from + 1; i + 1 < to; i++) {
                int b = 3 * corners[i];
                int c = 3 * corners[i + 1];
                double ux = xyz[b] - xyz[a];
                double uy = xyz[b + 1] - xyz[a + 1];
                double uz = xyz[b + 2] - xyz[a + 2];
                double vx = xyz[c] - xyz[a];
                double vy = xyz[c + 1] - xyz[a + 1];
                double vz = xyz[c + 2] - xyz[a + 2];
                double nx = uy * vz - uz * vy;
                double ny = uz * vx - ux * vz;
                double nz = ux * vy - uy * vx;
                area += Math.sqrt(nx * nx + ny * ny + nz * nz) / 2;
                row(0, 3 * (xyz[a] - centre.x()) + ux + vx, nx, ny, nz);
                row(3, 3 * (xyz[a + 1] - centre.y()) + uy + vy, nx, ny, nz);
                row(6, 3 * (xyz[a + 2] - centre.z()) + uz + vz, nx, ny, nz);
                row(9, 3 * reach, nx, ny, nz);
            }
        }

        private void row(int at, double weight, double nx, double ny, double nz) {
            sums[at] += weight * nx;
            sums[at + 1] += weight * ny;
            sums[at + 2] += weight * nz;
        }

        Moments moments() {
            double volume = (sums[0] + sums[4] + sums[8]) / 3;
            double doubt = 0;
            for (int i = 0; i < sums.length; i++) {
                doubt = Math.max(doubt, Math.abs(sums[i] - (i % 4 == 0 ? volume : 0)));
            }
            return new Moments(volume / 6, area, doubt / 6);
        }
    }
}
