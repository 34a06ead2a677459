package org.ifcgraph.geometry.internal.surface;

import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A curve turned about an axis, as a sphere, a cone or a torus is. Its first parameter is the angle in radians. */
public record RevolvedSurface(Curve curve, Vec origin, Vec axis, Range v) implements Surface {
    private static final Range ROUND = new Range(0, 2 * Math.PI, true);

    public RevolvedSurface(Curve curve, Vec origin, Vec axis) {
        this(curve, origin, axis, Range.of(curve));
    }

    @Override
    public Range u() {
        return ROUND;
    }

    @Override
    public Vec at(double angle, double along) {
        return origin.plus(curve.at(v.within(along)).minus(origin).turned(axis, angle));
    }

    @Override
    public Uv project(Vec point, @Nullable Uv hint) {
        Vec offset = point.minus(origin);
        double height = offset.dot(axis);
        Vec outward = offset.across(axis);
        double radius = outward.length();
        double along = curve.least(on -> {
            Vec own = on.minus(origin);
            double up = own.dot(axis) - height;
            double out = own.across(axis).length() - radius;
            return Math.sqrt(up * up + out * out);
        });
        Vec start = curve.at(along).minus(origin).across(axis);
        return new Uv(Math.atan2(start.cross(outward).dot(axis), start.dot(outward)), along);
    }
}
