package org.ifcgraph.geometry.internal.curve;

import java.util.Arrays;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;

/** The knots of a B-spline in one direction, and the basis functions that they give. */
public final class Knots {
    private final int degree;
    private final double[] knots;
    private final int count;

    /** @param count of the control points */
    public Knots(int degree, double[] knots, int count) {
        if (degree < 1 || degree > Limits.SPLINE_DEGREE) {
            throw new GeometryException("its degree is not from 1 to " + Limits.SPLINE_DEGREE);
        }
        if (count <= degree || knots.length != count + degree + 1) {
            throw new GeometryException("its knots do not fit its " + count + " control points");
        }
        for (int i = 1; i < knots.length; i++) {
            if (knots[i] < knots[i - 1]) {
                throw new GeometryException("its knots do not rise");
            }
        }
        if (!(knots[degree] < knots[count])) {
            throw new GeometryException("its knots are all alike");
        }
        this.degree = degree;
        this.knots = knots;
        this.count = count;
    }

    /** Those of Bézier pieces that follow each other. */
    public static Knots bezier(int degree, int count) {
        int step = Math.max(1, Math.min(degree, Limits.SPLINE_DEGREE));
        double[] knots = new double[count + step + 1];
        int pieces = Math.max(1, (count - 1) / step);
        Arrays.setAll(knots, i -> Math.min(pieces, Math.max(0, i - 1) / step));
        return new Knots(degree, knots, count);
    }

    public int degree() {
        return degree;
    }

    public double first() {
        return knots[degree];
    }

    public double last() {
        return knots[count];
    }

    public double[] distinct() {
        DoubleList distinct = new DoubleList(count);
        for (int i = degree; i <= count; i++) {
            if (i == degree || knots[i] > knots[i - 1]) {
                distinct.add(knots[i]);
            }
        }
        return distinct.toArray();
    }

    /** Fills in the weights of the {@code degree + 1} control points that count at a parameter, and gives the first's place. */
    public int weigh(double parameter, double[] weights) {
        double t = Math.max(first(), Math.min(last(), parameter));
        int span = Math.max(degree, CompositeCurve.find(knots, count, t));
        while (knots[span] == knots[span + 1]) {
            span--;
        }
        weights[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            for (int i = 0; i < order; i++) {
                double low = knots[span + 1 - order + i];
                double high = knots[span + 1 + i];
                double share = weights[i] / (high - low);
                weights[i] = carried + (high - t) * share;
                carried = (t - low) * share;
            }
            weights[order] = carried;
        }
        return span - degree;
    }
}
