package org.ifcgraph.geometry.internal.curve;

import java.util.function.DoubleFunction;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A curve that a function gives: a polynomial, or another curve moved or offset. */
public final class FunctionCurve extends Curve {
    private final double first;
    private final double last;
    private final DoubleFunction<Vec> function;
    private final double[] joints;

    public FunctionCurve(double first, double last, double[] joints, DoubleFunction<Vec> function) {
        this.first = first;
        this.last = last;
        this.joints = joints;
        this.function = function;
    }

    /** With the range and joints of another curve. */
    public static FunctionCurve along(Curve basis, DoubleFunction<Vec> function) {
        double[] joints = basis.isBounded()
                ? basis.trace(basis.first(), basis.last(), ChordTolerance.USUAL.coarser()).stream()
                        .mapToDouble(Sample::t)
                        .toArray()
                : new double[0];
        return new FunctionCurve(basis.first(), basis.last(), joints, function);
    }

    /** The coefficients are those of the powers from 0 up. */
    public static double polynomial(double[] coefficients, double t) {
        double value = 0;
        for (int i = coefficients.length - 1; i >= 0; i--) {
            value = value * t + coefficients[i];
        }
        return value;
    }

    @Override
    public double first() {
        return first;
    }

    @Override
    public double last() {
        return last;
    }

    @Override
    protected double[] joints() {
        return joints;
    }

    @Override
    public Vec at(double t) {
        return function.apply(t);
    }
}
