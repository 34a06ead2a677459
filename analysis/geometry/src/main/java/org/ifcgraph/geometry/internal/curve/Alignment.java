package org.ifcgraph.geometry.internal.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A curve in plan with heights, and perhaps cant. Its parameter is the distance along it in plan. */
public final class Alignment extends Curve {
    private final Curve base;
    private final double last;
    private final double[] joints;
    private final DoubleUnaryOperator height;
    private final DoubleUnaryOperator lean;

    private Alignment(Curve base, double[] starts, DoubleUnaryOperator height, DoubleUnaryOperator lean) {
        if (!base.isBounded()) {
            throw new GeometryException("its base curve has no ends");
        }
        this.base = base;
        this.height = height;
        this.lean = lean;
        last = base instanceof Alignment ? base.last() : base.length(base.first(), base.last());
        joints = DoubleStream.concat(Arrays.stream(starts), Arrays.stream(base.joints()))
                .sorted()
                .toArray();
    }

    private static double[] starts(List<CurveSegment> segments) {
        if (segments.isEmpty()) {
            throw new GeometryException("it has no segments");
        }
        return segments.stream()
                .mapToDouble(segment -> segment.placement().at().x())
                .toArray();
    }

    /**
     * A curve in plan with its gradient.
     *
     * @param given segments whose X is the distance along the plan, and whose Y is the height
     */
    public static Alignment graded(Curve plan, List<CurveSegment> given) {
        // The segment of no length that ends an alignment only marks its end.
        List<CurveSegment> segments = given.size() < 2
                ? given
                : given.stream().filter(segment -> segment.last() > 0).toList();
        double[] starts = starts(segments);
        return new Alignment(
                plan,
                starts,
                t -> segments.get(CompositeCurve.find(starts, starts.length, t))
                        .above(t)
                        .y(),
                t -> 0);
    }

    /**
     * A curve with cant.
     *
     * @param segments whose placements give, at each distance, the lift as Y and the up direction as their axis
     * @param end the same for the end of the last, if the file has it
     */
    public static Alignment canted(Curve base, List<CurveSegment> segments, Optional<Transform> end) {
        double[] starts = starts(segments);
        Function<ToDoubleFunction<Transform>, DoubleUnaryOperator> blend = value -> t -> {
            int index = CompositeCurve.find(starts, starts.length, t);
            CurveSegment segment = segments.get(index);
            Transform from = segment.placement();
            Transform to = index + 1 < starts.length ? segments.get(index + 1).placement() : end.orElse(from);
            double run = to.at().x() - from.at().x();
            double done = run > 0 ? segment.progress(Math.max(0, Math.min(1, (t - starts[index]) / run))) : 0;
            return value.applyAsDouble(from) * (1 - done) + value.applyAsDouble(to) * done;
        };
        return new Alignment(
                base,
                starts,
                blend.apply(frame -> frame.at().y()),
                blend.apply(frame -> Math.atan2(frame.z().y(), frame.z().z())));
    }

    @Override
    public double first() {
        return 0;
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
        return base.at(base.station(t)).plus(Vec.Z, height.applyAsDouble(t));
    }

    @Override
    public Vec tangent(double t) {
        Vec ahead = base.tangent(base.station(t));
        double slope = (height.applyAsDouble(t + Tolerances.ALIGNMENT_STEP)
                        - height.applyAsDouble(t - Tolerances.ALIGNMENT_STEP))
                / (2 * Tolerances.ALIGNMENT_STEP);
        return ahead.times(1 / Math.hypot(ahead.x(), ahead.y()))
                .plus(Vec.Z, slope)
                .unit();
    }

    @Override
    public double lean(double t) {
        return lean.applyAsDouble(t);
    }

    @Override
    public double station(double distance) {
        return distance;
    }
}
