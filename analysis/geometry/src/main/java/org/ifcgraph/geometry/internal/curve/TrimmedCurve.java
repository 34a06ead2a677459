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
    private final int sense;

    public TrimmedCurve(Curve basis, double start, double end) {
        this.basis = basis;
        this.start = start;
        this.range = Math.abs(end - start);
        this.sense = end < start ? -1 : 1;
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
                        < Tolerances.SAME_POINT + 1e-6 * basis.at(from).distance(basis.at(from + period / 2))) {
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
        return basis.at(start + sense * t);
    }

    @Override
    public Vec tangent(double t) {
        // Just inside its ends, where the basis may have a corner.
        double inside = Math.max(1e-9 * range, Math.min(t, (1 - 1e-9) * range));
        return basis.tangent(start + sense * inside).times(sense);
    }

    @Override
    public double lean(double t) {
        return sense * basis.lean(start + sense * t);
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        List<Sample> own = sense > 0
                ? basis.trace(start + from, start + to, fineness)
                : basis.trace(start - to, start - from, fineness);
        List<Sample> samples = new ArrayList<>(own.size());
        for (int i = 0; i < own.size(); i++) {
            Sample sample = own.get(sense > 0 ? i : own.size() - 1 - i);
            samples.add(new Sample(sense * (sample.t() - start), sample.point()));
        }
        return samples;
    }

    @Override
    public double length(double from, double to) {
        return basis.between(start + sense * from, start + sense * to);
    }

    @Override
    public double advance(double from, double length) {
        return Math.max(0, Math.min(range, sense * (basis.advance(start + sense * from, sense * length) - start)));
    }
}
