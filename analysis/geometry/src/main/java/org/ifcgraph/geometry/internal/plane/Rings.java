package org.ifcgraph.geometry.internal.plane;

import java.util.List;
import org.ifcgraph.geometry.internal.math.Tolerances;

/** Closed rings as flat arrays of x and y, whose last point is not the first again. */
public final class Rings {
    private Rings() {}

    /** Positive if it runs anticlockwise. */
    public static double area(double[] xy) {
        double twice = 0;
        for (int i = 2; i + 3 < xy.length; i += 2) {
            twice += (xy[i] - xy[0]) * (xy[i + 3] - xy[1]) - (xy[i + 2] - xy[0]) * (xy[i + 1] - xy[1]);
        }
        return twice / 2;
    }

    public static double[] reversed(double[] xy) {
        double[] back = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            int from = (xy.length - i) % xy.length;
            back[i] = xy[from];
            back[i + 1] = xy[from + 1];
        }
        return back;
    }

    public static double[] wound(double[] xy, boolean anticlockwise) {
        return (area(xy) >= 0) == anticlockwise ? xy : reversed(xy);
    }

    /** Whether it turns only to the left, and once round. */
    public static boolean isConvex(double[] xy) {
        int n = xy.length;
        int reversals = 0;
        double heading = 0;
        for (int i = 0; i < n; i += 2) {
            int j = (i + 2) % n;
            int k = (i + 4) % n;
            double ax = xy[j] - xy[i];
            double ay = xy[j + 1] - xy[i + 1];
            double bx = xy[k] - xy[j];
            double by = xy[k + 1] - xy[j + 1];
            double turn = ax * by - ay * bx;
            double slack = Tolerances.RELATIVE * (Math.abs(ax) + Math.abs(ay)) * (Math.abs(bx) + Math.abs(by));
            if (turn < -slack || (turn <= slack && ax * bx + ay * by < 0)) {
                return false;
            }
            if (Math.abs(ax) > Tolerances.RELATIVE * Math.abs(ay)) {
                reversals += ax * heading < 0 ? 1 : 0;
                heading = ax;
            }
        }
        return reversals <= 2;
    }

    public static boolean contains(double[] xy, double x, double y) {
        boolean inside = false;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            if ((xy[i + 1] > y) != (xy[j + 1] > y)
                    && x < xy[i] + (y - xy[i + 1]) / (xy[j + 1] - xy[i + 1]) * (xy[j] - xy[i])) {
                inside = !inside;
            }
        }
        return inside;
    }

    /** Whether another ring lies in it. One that touches it is judged by where most of its sides are. */
    public static boolean encloses(double[] xy, double[] other) {
        int votes = 0;
        int step = 2 * Math.max(1, other.length / 16);
        for (int i = 0; i < other.length; i += step) {
            int j = (i + 2) % other.length;
            votes += contains(xy, (other[i] + other[j]) / 2, (other[i + 1] + other[j + 1]) / 2) ? 2 : -1;
        }
        return votes > 0;
    }

    public static double[] joined(List<double[]> rings) {
        if (rings.size() == 1) {
            return rings.get(0);
        }
        int length = 0;
        for (double[] ring : rings) {
            length += ring.length;
        }
        double[] all = new double[length];
        int at = 0;
        for (double[] ring : rings) {
            System.arraycopy(ring, 0, all, at, ring.length);
            at += ring.length;
        }
        return all;
    }

    /** Twice the signed area of the triangle of three points of an array. */
    public static double turn(double[] xy, int a, int b, int c) {
        return (xy[2 * b] - xy[2 * a]) * (xy[2 * c + 1] - xy[2 * a + 1])
                - (xy[2 * b + 1] - xy[2 * a + 1]) * (xy[2 * c] - xy[2 * a]);
    }
}
