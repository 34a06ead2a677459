package org.ifcgraph.geometry.internal.curve;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A B-spline curve, rational or not. */
public final class Spline extends Curve {
    private final Knots knots;
    private final List<Vec> points;
    private final double[] weights;

    /** @param weights empty if it is not rational */
    public Spline(Knots knots, List<Vec> points, double[] weights) {
        this.knots = knots;
        this.points = points;
        this.weights = checked(weights, points.size());
    }

    /** One positive weight for each control point. */
    public static double[] checked(double[] weights, int count) {
        if (weights.length == 0) {
            double[] ones = new double[count];
            Arrays.fill(ones, 1);
            return ones;
        }
        if (weights.length != count || Arrays.stream(weights).anyMatch(weight -> weight <= 0)) {
            throw new GeometryException("it needs a weight above zero for each control point");
        }
        return weights;
    }

    @Override
    public double first() {
        return knots.first();
    }

    @Override
    public double last() {
        return knots.last();
    }

    @Override
    protected double[] joints() {
        return knots.distinct();
    }

    @Override
    public Vec at(double t) {
        double[] basis = new double[knots.degree() + 1];
        int first = knots.weigh(t, basis);
        Vec sum = Vec.ZERO;
        double total = 0;
        for (int i = 0; i < basis.length; i++) {
            double weight = basis[i] * weights[first + i];
            sum = sum.plus(points.get(first + i), weight);
            total += weight;
        }
        return sum.times(1 / total);
    }
}
