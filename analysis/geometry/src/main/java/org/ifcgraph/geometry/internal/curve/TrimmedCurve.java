package org.ifcgraph.geometry.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A stretch of another curve, either way along it. Its parameter starts at 0. */
public final class TrimmedCurve extends Curve {
    private final Curve basis;
    private final double start;
    private final double range;
    /** The change in the basis's parameter for one unit of this curve's. It is negative if the curve runs backwards. */
    private final double rate;

    public TrimmedCurve(Curve basis, double start, double end) {
        this(basis, start, Math.abs(end - start), end < start ? -1 : 1);
    }

    private TrimmedCurve(Curve basis, double start, double range, double rate) {
        this.basis = basis;
        this.start = start;
        this.range = range;
        this.rate = rate;
    }

    /** The same bounded curve, with a parameter that runs from 0 to the given range. */
    public static Curve reparametrised(Curve curve, double range) {
        return curve.last() > curve.first()
                ? new TrimmedCurve(curve, curve.first(), range, (curve.last() - curve.first()) / range)
                : curve;
    }

    /** On a closed curve the sense tells which way round, and ends at one place mean once round. */
    public static Curve between(Curve basis, double from, double to, boolean forward) {
        double period = basis.period();
        if (period == 0) {
            return new TrimmedCurve(basis, from, to);
        }
        double sweep = modulo(forward ? to - from : from - to, period);
        if (sweep < period / 2
                && basis.at(from).distance(basis.at(to))
                        < Tolerances.SAME_POINT
                                + Tolerances.WRITTEN_RATIO * basis.at(from).distance(basis.at(from + period / 2))) {
            sweep = period;
        }
        double start = basis.first() + modulo(from - basis.first(), period);
        double end = start + (forward ? sweep : -sweep);
        if (basis instanceof Conic || (end >= basis.first() && end <= basis.last())) {
            return new TrimmedCurve(basis, start, end);
        }
        return forward
                ? new CompositeCurve(List.of(
                        new TrimmedCurve(basis, start, basis.last()),
                        new TrimmedCurve(basis, basis.first(), end - period)))
                : new CompositeCurve(List.of(
                        new TrimmedCurve(basis, start, basis.first()),
                        new TrimmedCurve(basis, basis.last(), end + period)));
    }

    private static double modulo(double value, double period) {
        return value - period * Math.floor(value / period);
    }

    public static Curve reversed(Curve curve) {
        return new TrimmedCurve(curve, curve.last(), curve.first());
    }

    /** The curve that it is a stretch of, under any further trims. */
    public Curve basis() {
        return basis instanceof TrimmedCurve inner ? inner.basis() : basis;
    }

    @Override
    public double first() {
        return 0;
    }

    @Override
    public double last() {
        return range;
    }

    @Override
    public Vec at(double t) {
        return basis.at(start + rate * t);
    }

    @Override
    public Vec tangent(double t) {
        // Just inside its ends, where the basis may have a corner.
        double inside = Math.max(Tolerances.RELATIVE * range, Math.min(t, (1 - Tolerances.RELATIVE) * range));
        return basis.tangent(start + rate * inside).times(Math.signum(rate));
    }

    @Override
    public double lean(double t) {
        return Math.signum(rate) * basis.lean(start + rate * t);
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        List<Sample> own = rate > 0
                ? basis.trace(start + rate * from, start + rate * to, fineness)
                : basis.trace(start + rate * to, start + rate * from, fineness);
        List<Sample> samples = new ArrayList<>(own.size());
        for (int i = 0; i < own.size(); i++) {
            Sample sample = own.get(rate > 0 ? i : own.size() - 1 - i);
            samples.add(new Sample((sample.t() - start) / rate, sample.point()));
        }
        return samples;
    }

    @Override
    public double length(double from, double to) {
        return basis.between(start + rate * from, start + rate * to);
    }

    @Override
    public double advance(double from, double length) {
        return Math.max(
                0, Math.min(range, (basis.advance(start + rate * from, Math.signum(rate) * length) - start) / rate));
    }
}
