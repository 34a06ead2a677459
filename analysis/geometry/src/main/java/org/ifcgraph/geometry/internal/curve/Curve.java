package org.ifcgraph.geometry.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.jspecify.annotations.Nullable;

/** A curve in metres, with the parameter that IFC gives it. */
public abstract class Curve {
    /** The step for a numerical tangent on a curve that has no range. */
    private static final double UNBOUNDED_STEP = 1e-4;

    /** The step for a numerical tangent, as a share of the range. It balances truncation against rounding. */
    private static final double BOUNDED_STEP = 1e-5;

    private static final int MOST_HALVINGS = 14;
    private static final double GOLDEN = 0.6180339887498949;

    public record Sample(double t, Vec point) {}

    private @Nullable List<Sample> outline;

    /** Infinite if the curve has no start. */
    public abstract double first();

    public abstract double last();

    public abstract Vec at(double t);

    public final boolean isBounded() {
        return Double.isFinite(last() - first());
    }

    /** After how much of its parameter it comes round again, or 0 if it does not. */
    public double period() {
        return isBounded() && at(first()).distance(at(last())) < Tolerances.JOINT ? last() - first() : 0;
    }

    /** A unit vector. */
    public Vec tangent(double t) {
        double step = isBounded() ? BOUNDED_STEP * (last() - first()) : UNBOUNDED_STEP;
        return at(Math.min(last(), t + step))
                .minus(at(Math.max(first(), t - step)))
                .unit();
    }

    /** How far its up direction leans to the left, in radians. Only a track with cant leans. */
    public double lean(double t) {
        return 0;
    }

    /** The frame that things along it are placed in: X ahead, Y to the left, and Z up. */
    public final Transform frame(double t) {
        Vec ahead = tangent(t);
        if (ahead.equals(Vec.ZERO)) {
            throw new GeometryException("its curve has no direction there");
        }
        Vec level = Vec.Z.cross(ahead);
        Vec left = (level.length() < Tolerances.RELATIVE ? Vec.Y : level.unit()).turned(ahead, -lean(t));
        return new Transform(ahead, left, ahead.cross(left), at(t));
    }

    /** The parameters at which its pieces meet. */
    protected double[] joints() {
        return new double[0];
    }

    /** Points from one parameter up to another, both included. Two may be at one place. */
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        List<Sample> samples = new ArrayList<>(List.of(new Sample(from, at(from))));
        double[] joints = joints();
        double start = from;
        for (int i = 0; i <= joints.length; i++) {
            double end = i < joints.length ? joints[i] : to;
            if (end > start && end <= to) {
                // Three parts, since the middle of an S lies on its chord.
                for (int part = 1; part <= 3; part++) {
                    double t = part == 3 ? end : start + (end - start) * part / 3;
                    follow(samples, new Sample(t, at(t)), fineness, MOST_HALVINGS);
                }
                start = end;
            }
        }
        return samples;
    }

    private void follow(List<Sample> samples, Sample end, ChordTolerance fineness, int halvings) {
        Sample start = samples.get(samples.size() - 1);
        double t = (start.t() + end.t()) / 2;
        Vec middle = at(t);
        Vec chord = end.point().minus(start.point());
        double sag = middle.minus(start.point()).across(chord.unit()).length();
        if (halvings > 0
                && sag > 10 * Tolerances.FLAT
                && (sag > fineness.sag() || 8 * sag > fineness.angle() * chord.length())) {
            follow(samples, new Sample(t, middle), fineness, halvings - 1);
            follow(samples, end, fineness, halvings - 1);
        } else {
            samples.add(end);
            requireFew(samples);
        }
    }

    static void requireFew(List<Sample> samples) {
        Limits.require(samples.size(), Limits.CURVE_POINTS, "points on one curve");
    }

    /** The corners of the chords along all of it. */
    public final List<Vec> points(ChordTolerance fineness) {
        if (!isBounded()) {
            throw new GeometryException("its curve has no ends");
        }
        List<Vec> points = new ArrayList<>();
        for (Sample sample : trace(first(), last(), fineness)) {
            if (points.isEmpty() || points.get(points.size() - 1).distance(sample.point()) > Tolerances.JOINT) {
                points.add(sample.point());
            }
        }
        return points;
    }

    /** The parameter of its point that is nearest to another. */
    public double nearest(Vec point) {
        return least(point::distance);
    }

    /** The parameter at which a distance is least. */
    public final double least(ToDoubleFunction<Vec> distance) {
        if (outline == null) {
            outline = trace(Math.max(first(), -1e5), Math.min(last(), 1e5), ChordTolerance.USUAL);
        }
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        double before = distance.applyAsDouble(outline.get(0).point());
        double[] lows = new double[outline.size()];
        for (int i = 1; i < outline.size(); i++) {
            double here = distance.applyAsDouble(outline.get(i).point());
            // No point of a chord can be nearer than this, so most chords need no search.
            lows[i] = (before
                            + here
                            - 1.01
                                    * outline.get(i)
                                            .point()
                                            .distance(outline.get(i - 1).point()))
                    / 2;
            if (here < least || before < least) {
                best = here < before ? i : i - 1;
                least = Math.min(here, before);
            }
            before = here;
        }
        double found = outline.get(best).t();
        for (int i = 1; i < outline.size() && least > Tolerances.SAME_POINT; i++) {
            if (lows[i] < least && (lows[i] < Tolerances.JOINT || Math.abs(i - best) <= 1)) {
                double t = search(outline.get(i - 1).t(), outline.get(i).t(), distance);
                double there = distance.applyAsDouble(at(t));
                found = there < least ? t : found;
                least = Math.min(there, least);
            }
        }
        return found;
    }

    private double search(double from, double to, ToDoubleFunction<Vec> distance) {
        double low = from;
        double high = to;
        double a = high - GOLDEN * (high - low);
        double b = low + GOLDEN * (high - low);
        double atA = distance.applyAsDouble(at(a));
        double atB = distance.applyAsDouble(at(b));
        for (int round = isBounded() ? 36 : 64; round > 0; round--) {
            if (atA < atB) {
                high = b;
                b = a;
                atB = atA;
                a = high - GOLDEN * (high - low);
                atA = distance.applyAsDouble(at(a));
            } else {
                low = a;
                a = b;
                atA = atB;
                b = low + GOLDEN * (high - low);
                atB = distance.applyAsDouble(at(b));
            }
        }
        return (low + high) / 2;
    }

    /** The length between two parameters, the lower first. */
    public double length(double from, double to) {
        List<Sample> samples = trace(from, to, ChordTolerance.USUAL);
        double length = 0;
        for (int i = 1; i < samples.size(); i++) {
            Vec a = samples.get(i - 1).point();
            Vec b = samples.get(i).point();
            Vec middle = at((samples.get(i - 1).t() + samples.get(i).t()) / 2);
            // Two chords lose a quarter of what one does.
            length += (4 * (a.distance(middle) + middle.distance(b)) - a.distance(b)) / 3;
        }
        return length;
    }

    /** The parameter that lies a length along it from another, or back if that is negative. It stops at its ends. */
    public double advance(double from, double length) {
        double sign = Math.signum(length);
        double end = sign < 0 ? first() : last();
        double far = Double.isFinite(end) ? end : from + sign;
        for (int round = 0; !Double.isFinite(end) && round < 60 && between(from, far) < sign * length; round++) {
            far = from + 2 * (far - from);
        }
        double near = from;
        double left = sign * length;
        for (int round = 0; round < 44 && left > 0; round++) {
            double middle = (near + far) / 2;
            double step = between(near, middle);
            if (step <= left) {
                near = middle;
                left -= step;
            } else {
                far = middle;
            }
        }
        return near;
    }

    final double between(double one, double other) {
        return length(Math.min(one, other), Math.max(one, other));
    }

    /** The parameter at a distance from its start. Along an alignment the distance is measured in plan. */
    public double station(double distance) {
        return advance(Double.isFinite(first()) ? first() : 0, distance);
    }
}
