package org.ifcgraph.geometry.internal.curve;

import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * A stretch of a plane curve, moved so that it starts at a placement's origin and along its X axis. Its parameter is the
 * length along it, and it goes on past its ends as its parent does.
 */
public final class CurveSegment extends Curve {
    /** A smaller change in curvature is noise: it is that of a radius of a thousand million kilometres. */
    private static final double CONSTANT_CURVATURE = 1e-12;

    /** If Newton's method ends further than this from the wanted distance, it has not converged. */
    private static final double MISS = 1e-4;

    /** The step for a numerical derivative. The parent's parameter may be an angle on a large radius, so it must be small. */
    private static final double STEP = 1e-6;

    private final Curve parent;
    private final double start;
    private final int sense;
    private final double length;
    private final Transform placement;
    private final Transform move;

    /** @param length negative if it runs against its parent */
    public CurveSegment(Curve parent, double start, double length, Transform placement) {
        this.parent = parent;
        this.start = start;
        this.sense = length < 0 ? -1 : 1;
        this.length = Math.abs(length);
        this.placement = placement;
        Transform own = parent.frame(start);
        move = placement.after(new Transform(own.x().times(sense), own.y().times(sense), own.z(), own.at()).inverse());
    }

    public Transform placement() {
        return placement;
    }

    @Override
    public double first() {
        return 0;
    }

    @Override
    public double last() {
        return length;
    }

    @Override
    public Vec at(double t) {
        return move.point(parent.at(parent.advance(start, sense * t)));
    }

    @Override
    public Vec tangent(double t) {
        return move.direction(parent.tangent(parent.advance(start, sense * t))).times(sense);
    }

    @Override
    public double length(double from, double to) {
        return to - from;
    }

    @Override
    public double advance(double from, double distance) {
        return from + distance;
    }

    /** Its point that has this X, for a segment of a gradient. */
    Vec above(double x) {
        double t = start;
        Vec point = placement.at();
        for (int round = 0; round < 40 && Math.abs(point.x() - x) > Tolerances.NO_LENGTH; round++) {
            double speed = (move.point(parent.at(t + STEP)).x()
                            - move.point(parent.at(t - STEP)).x())
                    / (2 * STEP);
            t += (x - point.x()) / speed;
            point = move.point(parent.at(t));
        }
        if (!(Math.abs(point.x() - x) < MISS)) {
            throw new GeometryException("its gradient has no height at " + Math.round(x) + " m along it");
        }
        return point;
    }

    /** How much of its change in cant is done at a share of its length. Cant follows a spiral's curvature. */
    double progress(double share) {
        if (parent instanceof Spiral spiral) {
            double before = spiral.curvature(start);
            double change = spiral.curvature(start + sense * length) - before;
            if (Math.abs(change) > CONSTANT_CURVATURE) {
                return (spiral.curvature(start + sense * share * length) - before) / change;
            }
        }
        return share;
    }
}
