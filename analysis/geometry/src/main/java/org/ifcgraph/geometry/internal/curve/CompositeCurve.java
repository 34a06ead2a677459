package org.ifcgraph.geometry.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Curves one after another. Its parameter adds up theirs. */
public final class CompositeCurve extends Curve {
    private final List<Curve> pieces;
    private final double[] starts;

    public CompositeCurve(List<Curve> pieces) {
        if (pieces.isEmpty()) {
            throw new GeometryException("it has no segments");
        }
        this.pieces = pieces;
        starts = new double[pieces.size() + 1];
        for (int i = 0; i < pieces.size(); i++) {
            if (!pieces.get(i).isBounded()) {
                throw new GeometryException("one of its segments has no ends");
            }
            starts[i + 1] = starts[i] + pieces.get(i).last() - pieces.get(i).first();
        }
    }

    /** Exporters get the sense of segments wrong, so one that joins its neighbour only the other way round is turned. */
    public static CompositeCurve joining(List<Curve> given) {
        List<Curve> pieces = new ArrayList<>(new CompositeCurve(given).pieces);
        for (int i = 1; i < pieces.size(); i++) {
            Curve before = pieces.get(i - 1);
            Curve piece = pieces.get(i);
            Vec end = before.at(before.last());
            Vec start = piece.at(piece.first());
            double gap = end.distance(start);
            if (gap > 100 * Tolerances.JOINT) {
                Vec other = piece.at(piece.last());
                Vec origin = before.at(before.first());
                if (end.distance(other) < gap / 100) {
                    pieces.set(i, TrimmedCurve.reversed(piece));
                } else if (i == 1
                        && Math.min(origin.distance(start), origin.distance(other)) < gap / 100
                        && !joinsNext(pieces, other)) {
                    pieces.set(0, TrimmedCurve.reversed(before));
                    pieces.set(
                            1, origin.distance(start) < origin.distance(other) ? piece : TrimmedCurve.reversed(piece));
                }
            }
        }
        return new CompositeCurve(pieces);
    }

    /** Two pieces that leave a gap between them and close on the first one's start are right as they are. */
    private static boolean joinsNext(List<Curve> pieces, Vec end) {
        return pieces.size() == 2 && pieces.get(0).at(pieces.get(0).first()).distance(end) < Tolerances.JOINT;
    }

    public int size() {
        return pieces.size();
    }

    @Override
    public double first() {
        return 0;
    }

    @Override
    public double last() {
        return starts[pieces.size()];
    }

    /** The last of some starts that is not past a value, or the first. */
    static int find(double[] starts, int count, double value) {
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle] <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private int piece(double t) {
        return find(starts, pieces.size(), t);
    }

    private double own(int piece, double t) {
        return pieces.get(piece).first() + t - starts[piece];
    }

    @Override
    public Vec at(double t) {
        int piece = piece(t);
        return pieces.get(piece).at(own(piece, t));
    }

    @Override
    public Vec tangent(double t) {
        int piece = piece(t);
        return pieces.get(piece).tangent(own(piece, t));
    }

    @Override
    protected double[] joints() {
        return starts;
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        List<Sample> samples = new ArrayList<>();
        for (int i = piece(from); i < pieces.size() && (samples.isEmpty() || starts[i] < to); i++) {
            Curve piece = pieces.get(i);
            double low = from <= starts[i] ? piece.first() : own(i, from);
            double high = to >= starts[i + 1] ? piece.last() : own(i, to);
            for (Sample sample : piece.trace(low, high, fineness)) {
                samples.add(new Sample(starts[i] + sample.t() - piece.first(), sample.point()));
            }
            requireFew(samples);
        }
        return samples;
    }

    @Override
    public double station(double distance) {
        double left = distance;
        for (int i = 0; ; i++) {
            Curve piece = pieces.get(i);
            double length = piece.length(piece.first(), piece.last());
            if (left < length || i + 1 == pieces.size()) {
                return starts[i] + piece.station(left) - piece.first();
            }
            left -= length;
        }
    }
}
