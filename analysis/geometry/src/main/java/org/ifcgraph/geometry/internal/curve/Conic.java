package org.ifcgraph.geometry.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A circle or an ellipse. Its parameter is an angle in the model's unit. */
public final class Conic extends Curve {
    private final Transform frame;
    private final double a;
    private final double b;
    private final double radians;

    /** @param radians what one unit of its parameter is */
    public Conic(Transform frame, double a, double b, double radians) {
        this.frame = frame;
        this.a = a;
        this.b = b;
        this.radians = radians;
    }

    /** The arc from one point through a second to a third, or straight lines if they are in a row. */
    public static Curve through(Vec start, Vec middle, Vec end, double radians) {
        Vec u = middle.minus(start);
        Vec v = end.minus(start);
        Vec normal = u.cross(v);
        if (normal.length() <= Tolerances.FLAT * Math.max(v.length(), u.length())) {
            return new Polyline(List.of(start, middle, end));
        }
        Vec toCentre =
                v.cross(normal).times(u.dot(u)).plus(normal.cross(u), v.dot(v)).times(0.5 / normal.dot(normal));
        Vec x = toCentre.unit().times(-1);
        Vec z = normal.unit();
        double radius = toCentre.length();
        Conic circle = new Conic(new Transform(x, z.cross(x), z, start.plus(toCentre)), radius, radius, radians);
        return new TrimmedCurve(circle, 0, circle.nearest(end));
    }

    public Vec axis() {
        return frame.z();
    }

    @Override
    public double first() {
        return 0;
    }

    @Override
    public double last() {
        return 2 * Math.PI / radians;
    }

    @Override
    public double period() {
        return last();
    }

    @Override
    public Vec at(double t) {
        return frame.point(a * Math.cos(t * radians), b * Math.sin(t * radians), 0);
    }

    @Override
    public Vec tangent(double t) {
        return frame.direction(new Vec(-a * Math.sin(t * radians), b * Math.cos(t * radians), 0))
                .unit();
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        int chords = fineness.chords(Math.max(a, b), (to - from) * radians);
        List<Sample> samples = new ArrayList<>(chords + 1);
        for (int i = 0; i <= chords; i++) {
            double t = from + (to - from) * i / chords;
            samples.add(new Sample(t, at(t)));
        }
        return samples;
    }

    @Override
    public double nearest(Vec point) {
        Vec offset = point.minus(frame.at());
        double angle = Math.atan2(offset.dot(frame.y()) / b, offset.dot(frame.x()) / a);
        return (angle < 0 ? angle + 2 * Math.PI : angle) / radians;
    }

    @Override
    public double length(double from, double to) {
        return a == b ? (to - from) * radians * a : super.length(from, to);
    }

    @Override
    public double advance(double from, double length) {
        return a == b ? from + length / (a * radians) : super.advance(from, length);
    }
}
