package org.ifcgraph.spatial.internal.solid;

import java.util.List;
import org.ifcgraph.geometry.shared.vector.Vec;

/** A part of a line, as two distances along it. */
public record Interval(double from, double to) {

    /** What some faces take up along a unit vector, measured from a point. */
    public static Interval of(List<Face> faces, Vec origin, Vec direction) {
        double from = Double.POSITIVE_INFINITY;
        double to = Double.NEGATIVE_INFINITY;
        for (Face face : faces) {
            for (Vec corner : face.corners()) {
                double at = corner.minus(origin).dot(direction);
                from = Math.min(from, at);
                to = Math.max(to, at);
            }
        }
        return new Interval(from, to);
    }

    /** Negative if it is empty. */
    public double length() {
        return to - from;
    }

    public double at(double share) {
        return from + share * (to - from);
    }

    public Interval and(Interval other) {
        return new Interval(Math.max(from, other.from), Math.min(to, other.to));
    }
}
