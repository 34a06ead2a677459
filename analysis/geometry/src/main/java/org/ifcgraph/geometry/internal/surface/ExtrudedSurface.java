package org.ifcgraph.geometry.internal.surface;

import org.ifcgraph.geometry.internal.curve.Conic;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A curve moved along a direction, as a cylinder is. */
public record ExtrudedSurface(Curve curve, Vec step, Range u, Range v) implements Surface {

    public ExtrudedSurface(Curve curve, Vec step) {
        this(curve, step, Range.of(curve), new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false));
    }

    @Override
    public Vec at(double along, double up) {
        return curve.at(u.within(along)).plus(step, up);
    }

    @Override
    public Uv project(Vec point, @Nullable Uv hint) {
        Vec direction = step.unit();
        double along =
                curve instanceof Conic conic && conic.axis().cross(direction).length() < Tolerances.RELATIVE
                        ? conic.nearest(point)
                        : curve.least(on -> on.minus(point).across(direction).length());
        return new Uv(along, point.minus(curve.at(along)).dot(step) / step.dot(step));
    }
}
