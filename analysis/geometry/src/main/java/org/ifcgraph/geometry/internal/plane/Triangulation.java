package org.ifcgraph.geometry.internal.plane;

import java.util.List;
import org.ifcgraph.geometry.internal.math.WorkBudget;

/** Triangles for a polygon with holes: by quick ear clipping, which is checked, and failing that by JTS. */
public final class Triangulation {
    /** Inverted triangles with up to this share of the area are slivers from rounding, and need no fallback. */
    private static final double INSIDE_OUT = 1e-7;

    private Triangulation() {}

    /** The outer ring comes first and runs anticlockwise, the holes clockwise. Points are numbered through all rings. */
    public static int[] of(List<double[]> rings, WorkBudget budget) {
        double[] xy = Rings.joined(rings);
        int[] triangles = EarClipper.triangles(rings, xy, budget);
        double right = 0;
        double insideOut = 0;
        for (int i = 0; i < triangles.length; i += 3) {
            double turn = Rings.turn(xy, triangles[i], triangles[i + 1], triangles[i + 2]);
            right += Math.max(0, turn);
            insideOut -= Math.min(0, turn);
        }
        return insideOut <= INSIDE_OUT * right
                ? triangles
                : PolygonOperations.triangles(rings, xy).orElse(triangles);
    }
}
