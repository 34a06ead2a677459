package org.ifcgraph.drawing.internal.solid;

import java.util.Arrays;
import java.util.Optional;
import org.ifcgraph.drawing.internal.scene.Piece;

/** A placement as glTF has it: a scale along each axis, and then a rotation as a unit quaternion x, y, z, w. */
@SuppressWarnings("ArrayRecordComponent") // Poses are never compared.
record Pose(double[] rotation, double[] scale) {
    private static final double SLIGHT = 1e-9;

    /** Empty if the piece is sheared. */
    static Optional<Pose> of(Piece piece) {
        double[] m = piece.placement();
        double[] scale = new double[3];
        Arrays.setAll(scale, c -> Math.sqrt(m[c] * m[c] + m[4 + c] * m[4 + c] + m[8 + c] * m[8 + c]));
        scale[0] *= piece.isMirrored() ? -1 : 1;
        double[] r = new double[9];
        Arrays.setAll(r, i -> m[i / 3 * 4 + i % 3] / scale[i % 3]);
        for (int c = 0; c < 3; c++) {
            int d = (c + 1) % 3;
            if (!(Math.abs(r[c] * r[d] + r[3 + c] * r[3 + d] + r[6 + c] * r[6 + d]) < 1e-7)) {
                return Optional.empty();
            }
        }
        // Each row is the quaternion times four of one component. The largest loses least.
        double[][] rows = {
            {1 + r[0] - r[4] - r[8], r[1] + r[3], r[2] + r[6], r[7] - r[5]},
            {r[1] + r[3], 1 - r[0] + r[4] - r[8], r[5] + r[7], r[2] - r[6]},
            {r[2] + r[6], r[5] + r[7], 1 - r[0] - r[4] + r[8], r[3] - r[1]},
            {r[7] - r[5], r[2] - r[6], r[3] - r[1], 1 + r[0] + r[4] + r[8]}
        };
        int best = 3;
        for (int i = 0; i < 3; i++) {
            best = rows[i][i] > rows[best][best] ? i : best;
        }
        double[] q = rows[best];
        double length = Math.sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
        Arrays.setAll(q, i -> Math.max(-1, Math.min(1, q[i] / length)));
        return Optional.of(new Pose(q, scale));
    }

    /** The same shape, with its placement worked into its points. */
    static Piece baked(Piece piece) {
        int[] triangles = piece.triangles().clone();
        if (piece.isMirrored()) {
            Arrays.setAll(triangles, i -> piece.triangles()[i - i % 3 + 2 - i % 3]);
        }
        return new Piece(piece.placed(), triangles, new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0}, piece.colour());
    }

    boolean turns() {
        return Math.abs(rotation[0]) + Math.abs(rotation[1]) + Math.abs(rotation[2]) > SLIGHT;
    }

    boolean scales() {
        return Math.abs(scale[0] - 1) + Math.abs(scale[1] - 1) + Math.abs(scale[2] - 1) > SLIGHT;
    }
}
