package org.ifcgraph.geometry.internal.curve;

import java.util.List;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A straight line with no ends. */
public final class Line extends Curve {
    private final Vec origin;
    private final Vec step;

    public Line(Vec origin, Vec step) {
        this.origin = origin;
        this.step = step;
    }

    @Override
    public double first() {
        return Double.NEGATIVE_INFINITY;
    }

    @Override
    public double last() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public Vec at(double t) {
        return origin.plus(step, t);
    }

    @Override
    public Vec tangent(double t) {
        return step.unit();
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        return List.of(new Sample(from, at(from)), new Sample(to, at(to)));
    }

    @Override
    public double nearest(Vec point) {
        return point.minus(origin).dot(step) / step.dot(step);
    }

    @Override
    public double advance(double from, double length) {
        return from + length / step.length();
    }
}
