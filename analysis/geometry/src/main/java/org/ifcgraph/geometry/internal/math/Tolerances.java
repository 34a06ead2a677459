package org.ifcgraph.geometry.internal.math;

import java.util.List;

/** Every tolerance of the module. Lengths are in metres. */
public final class Tolerances {
    /** Points this near are one. It is far above a double's noise at ten thousand kilometres, and below any detail. */
    public static final double SAME_POINT = 1e-7;

    /** How far a corner may be out of its face's plane before the face is cut into triangles. */
    public static final double FLAT = 1e-6;

    /** Ends of curves this near are meant to meet: exporters round points and angles apart from each other. */
    public static final double JOINT = 1e-5;

    /**
     * Faces this near are flush in a cut, which tries each in turn. None is a round number, since exporters leave gaps of
     * round numbers, and a gap that equals the tolerance would be judged both ways.
     */
    public static final List<Double> FLUSH = List.of(2.3e-5, 1.7e-6, 1.9e-4, 1.3e-7);

    /** A mesh is closed if its gaps leave no more than this share of its volume in doubt. */
    public static final double VOLUME_IN_DOUBT = 5e-4;

    /** The share of a profile's area that chords may lose. With a sweep's own loss it stays under one in a hundred. */
    public static final double PROFILE_AREA = 3.5e-3;

    /** The share of a profile's area that may lie in loops of its outline. Sloppy trims leave tiny ones in real files. */
    public static final double LOOPED_AREA = 3e-3;

    /** Ends of lines in a section or an outline that are this near meet. It is above the gaps that a cut can leave. */
    public static final double OUTLINE = 2.5e-4;

    /** Rounding noise in a ratio, such as the sine of the angle between two parallel directions. */
    public static final double RELATIVE = 1e-9;

    /** Noise in a ratio or an angle that a file gives. Exporters write about seven digits. */
    public static final double WRITTEN_RATIO = 1e-6;

    /** The coarsest stated precision that is believed. Some files state a centimetre, which would erase real detail. */
    public static final double COARSEST_PRECISION = 1e-4;

    /** Rounding noise in a computed length. It is a few units in the last place at a thousand kilometres. */
    public static final double NO_LENGTH = 1e-9;

    /** An area below this, in square metres, has no usable normal. It is a square with sides of {@link #SAME_POINT}. */
    public static final double NO_AREA = 1e-14;

    /** The step for a numerical derivative along an alignment. It is far below any segment's length, and far above rounding noise. */
    public static final double ALIGNMENT_STEP = 1e-3;

    private Tolerances() {}
}
