package org.ifcgraph.geometry.shared.proximity;

import org.ifcgraph.geometry.shared.vector.Vec;

/** A straight line between two points. */
public record Segment(Vec from, Vec to) {
    public double length() {
        return from.distance(to);
    }

    public Vec middle() {
        return from.towards(to, 0.5);
    }

    /** Its point that is nearest to another point. */
    public Vec nearest(Vec point) {
        Vec along = to.minus(from);
        double square = along.dot(along);
        return square == 0 ? from : from.plus(along, clamped(point.minus(from).dot(along) / square));
    }

    /** The shortest line from this segment to another one. */
    Segment shortestTo(Segment other) {
        Vec mine = to.minus(from);
        Vec theirs = other.to.minus(other.from);
        Vec across = mine.cross(theirs);
        double square = across.dot(across);
        // Start where the two endless lines come closest, and then keep each end within its segment.
        Vec start = square == 0
                ? from
                : from.plus(mine, clamped(other.from.minus(from).cross(theirs).dot(across) / square));
        Vec end = other.nearest(start);
        return new Segment(nearest(end), end);
    }

    Segment orShorter(Segment other) {
        return other.length() < length() ? other : this;
    }

    private static double clamped(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
