package org.ifcgraph.geometry.internal.math;

/**
 * How closely chords follow a curve.
 *
 * @param angle the most that the curve turns along one chord, in radians
 * @param sag the farthest that a chord is from the curve, in metres
 */
public record ChordTolerance(double angle, double sag) {
    /** An arc may exceed a whole number of chords by this, so that a rounded angle does not add a chord. */
    private static final double SPARE_CHORD = 1e-3;

    /** A circle gets 48 chords or more, and loses under 0.3% of its area. */
    public static final ChordTolerance USUAL = new ChordTolerance(Math.PI / 24, SPARE_CHORD);

    /** Twice the chords. */
    public ChordTolerance finer() {
        return new ChordTolerance(angle / 2, sag / 4);
    }

    /** Half the chords on small radii. The sag stays, since it bounds the error of a box. */
    public ChordTolerance coarser() {
        return new ChordTolerance(angle * 2, sag);
    }

    /** For what will be drawn so many times as large. */
    public ChordTolerance magnified(double factor) {
        return new ChordTolerance(angle, sag / factor);
    }

    /** The chords for an arc. A whole circle gets a multiple of four, and so has a corner on each of its axes. */
    public int chords(double radius, double sweep) {
        double step = Math.min(angle, Math.sqrt(8 * sag / Math.max(radius, sag)));
        double perQuarter = Math.ceil(Math.PI / 2 / step - Tolerances.WRITTEN_RATIO);
        double chords = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) * perQuarter - SPARE_CHORD));
        Limits.require(chords, Limits.CURVE_POINTS, "points on one curve");
        return (int) chords;
    }
}
