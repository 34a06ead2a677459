package org.ifcgraph.drawing.internal.scene;

/**
 * A mesh in its place. Pieces that repeat a shape have the very same arrays.
 *
 * @param points x, y and z of each, in the mesh's own coordinates
 * @param triangles three places among the points for each, anticlockwise from outside
 * @param placement three rows of four, which take a point to the model's coordinates
 * @param colour as ARGB, or 0 if the model gives none
 */
@SuppressWarnings("ArrayRecordComponent") // Meshes are large, and pieces are never compared.
public record Piece(double[] points, int[] triangles, double[] placement, int colour) {
    /** One coordinate of a point, in the model's coordinates. */
    public double at(int point, int axis) {
        return placement[4 * axis] * points[3 * point]
                + placement[4 * axis + 1] * points[3 * point + 1]
                + placement[4 * axis + 2] * points[3 * point + 2]
                + placement[4 * axis + 3];
    }

    /** All the points, in the model's coordinates. */
    public double[] placed() {
        double[] placed = new double[points.length];
        for (int i = 0; i < placed.length; i++) {
            placed[i] = at(i / 3, i % 3);
        }
        return placed;
    }

    public boolean isMirrored() {
        double[] m = placement;
        return m[0] * (m[5] * m[10] - m[6] * m[9])
                        - m[1] * (m[4] * m[10] - m[6] * m[8])
                        + m[2] * (m[4] * m[9] - m[5] * m[8])
                < 0;
    }

    /** Whether what is up in the mesh is up in the model. */
    public boolean isUpright() {
        return placement[10] > 0
                && Math.abs(placement[8]) + Math.abs(placement[9]) + Math.abs(placement[2]) + Math.abs(placement[6])
                        < 1e-9;
    }
}
