package org.ifcgraph.geometry.internal.curve;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;

/** Straight lines between points. Its parameter counts them from 0. */
public final class Polyline extends Curve {
    private final List<Vec> points;

    public Polyline(List<Vec> points) {
        if (points.size() < 2) {
            throw new GeometryException("it has fewer than two points");
        }
        this.points = points;
    }

    /** The same with each corner rounded, as far as its sides leave room. */
    public static Curve rounded(List<Vec> points, double radius) {
        List<Curve> pieces = new ArrayList<>();
        Vec from = points.get(0);
        for (int i = 1; i + 1 < points.size(); i++) {
            // A side is shared with the next corner, unless it is the last.
            Vec after = i + 2 < points.size() ? points.get(i).towards(points.get(i + 1), 0.5) : points.get(i + 1);
            Curve arc = fillet(from, points.get(i), after, radius);
            pieces.add(new Polyline(List.of(from, arc.at(arc.first()))));
            pieces.add(arc);
            from = arc.at(arc.last());
        }
        pieces.add(new Polyline(List.of(from, points.get(points.size() - 1))));
        return new CompositeCurve(pieces);
    }

    /** The arc that rounds a corner. Where a side is too short for the radius, the arc is smaller. */
    public static Curve fillet(Vec before, Vec corner, Vec after, double radius) {
        Vec back = before.minus(corner).unit();
        Vec on = after.minus(corner).unit();
        double half = Math.acos(Math.max(-1, Math.min(1, back.dot(on)))) / 2;
        double reach = Math.min(radius / Math.tan(half), Math.min(corner.distance(before), corner.distance(after)));
        if (!(reach > Tolerances.JOINT) || half < Tolerances.WRITTEN_RATIO) {
            return new Polyline(List.of(corner, corner));
        }
        Vec middle = corner.plus(back.plus(on).unit(), reach * (1 - Math.sin(half)) / Math.cos(half));
        return Conic.through(corner.plus(back, reach), middle, corner.plus(on, reach), 1);
    }

    @Override
    public double first() {
        return 0;
    }

    @Override
    public double last() {
        return points.size() - 1;
    }

    private int side(double t) {
        return Math.max(0, Math.min(points.size() - 2, (int) t));
    }

    @Override
    public Vec at(double t) {
        int side = side(t);
        return t == side + 1 ? points.get(side + 1) : points.get(side).towards(points.get(side + 1), t - side);
    }

    @Override
    public Vec tangent(double t) {
        return points.get(side(t) + 1).minus(points.get(side(t))).unit();
    }

    @Override
    public List<Sample> trace(double from, double to, ChordTolerance fineness) {
        List<Sample> samples = new ArrayList<>(points.size());
        samples.add(new Sample(from, at(from)));
        for (int i = side(from) + 1; i < to && i < points.size() - 1; i++) {
            samples.add(new Sample(i, points.get(i)));
        }
        samples.add(new Sample(to, at(to)));
        return samples;
    }

    @Override
    public double advance(double from, double length) {
        if (length < 0) {
            return super.advance(from, length);
        }
        double left = length + at(from).distance(points.get(side(from)));
        for (int side = side(from); side + 1 < points.size(); side++) {
            double own = points.get(side).distance(points.get(side + 1));
            if (left < own) {
                return side + left / own;
            }
            left -= own;
        }
        return last();
    }
}
