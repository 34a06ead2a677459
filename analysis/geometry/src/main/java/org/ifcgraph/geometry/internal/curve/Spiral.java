package org.ifcgraph.geometry.internal.curve;

import java.util.function.DoubleUnaryOperator;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A plane curve that is given by its heading at each length, as a clothoid is. Its parameter is that length. */
public final class Spiral extends Curve {
    private static final double[] NODES = {
        0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332
    };
    private static final double[] WEIGHTS = {
        0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095
    };
    private static final int MOST_PANELS = 200;

    private final Transform frame;
    private final DoubleUnaryOperator heading;

    public Spiral(Transform frame, DoubleUnaryOperator heading) {
        this.frame = frame;
        this.heading = heading;
    }

    @Override
    public double first() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double last() {
        return Double.POSITIVE_INFINITY;
    }

    /** By Gauss and Legendre's rule, in panels that each turn by a quarter radian or less. */
    @Override
    public Vec at(double t) {
        double panels = 4 + Math.ceil(8 * Math.abs(heading.applyAsDouble(t)));
        if (!(panels <= MOST_PANELS)) {
            throw new GeometryException("its spiral winds round more than three times");
        }
        double x = 0;
        double y = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int i = 0; i < NODES.length; i++) {
                double angle = heading.applyAsDouble((panel + NODES[i]) * t / panels);
                x += WEIGHTS[i] * Math.cos(angle);
                y += WEIGHTS[i] * Math.sin(angle);
            }
        }
        return frame.point(x * t / panels, y * t / panels, 0);
    }

    @Override
    public Vec tangent(double t) {
        double angle = heading.applyAsDouble(t);
        return frame.direction(new Vec(Math.cos(angle), Math.sin(angle), 0));
    }

    double curvature(double t) {
        return (heading.applyAsDouble(t + Tolerances.ALIGNMENT_STEP)
                        - heading.applyAsDouble(t - Tolerances.ALIGNMENT_STEP))
                / (2 * Tolerances.ALIGNMENT_STEP);
    }

    @Override
    public double length(double from, double to) {
        return to - from;
    }

    @Override
    public double advance(double from, double length) {
        return from + length;
    }
}
