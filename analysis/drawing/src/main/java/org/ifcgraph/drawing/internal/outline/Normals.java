package org.ifcgraph.drawing.internal.outline;

/** The direction in which a triangle faces. */
public final class Normals {
    private Normals() {}

    /** Its corners start at a, b and c among the coordinates. One with no area gets zeros. */
    public static void unit(double[] p, int a, int b, int c, double[] into, int at) {
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            int u = (axis + 1) % 3;
            int v = (axis + 2) % 3;
            into[at + axis] =
                    (p[b + u] - p[a + u]) * (p[c + v] - p[a + v]) - (p[b + v] - p[a + v]) * (p[c + u] - p[a + u]);
            square += into[at + axis] * into[at + axis];
        }
        double length = Math.sqrt(square);
        for (int axis = 0; axis < 3 && length > 0; axis++) {
            into[at + axis] /= length;
        }
    }
}
