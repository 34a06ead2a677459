package org.ifcgraph.geometry.internal.math;

import java.util.Locale;

/** What one product may take, so that a bad one costs neither the heap nor the night. */
public final class Limits {
    /** Maps in maps, curves in curves and the like. A chain of cuts from one solid is no nesting. */
    public static final int NESTING = 100;

    public static final int CURVE_POINTS = 200_000;

    /** The corners of one solid's faces: some four million triangles. */
    public static final int CORNERS = 12_000_000;

    /** The solids in one body, each repetition counted. */
    public static final int SOLIDS = 250_000;

    /** The corners in one body, each repetition counted. */
    public static final int BODY_CORNERS = 60_000_000;

    /** A step is about one comparison of two faces. */
    public static final long STEPS = 2_000_000_000L;

    /** In metres. A double still tells micrometres apart there. */
    public static final double COORDINATE = 1e9;

    public static final int SPLINE_DEGREE = 25;

    /** Open meshes with more corners than this, such as terrains, are not joined or searched for overlapping faces. */
    public static final int REPAIRED_CORNERS = 300_000;

    private Limits() {}

    public static void require(double count, long limit, String what) {
        if (!(count <= limit)) {
            throw new GeometryException(String.format(Locale.ROOT, "it is past the limit of %,d %s", limit, what));
        }
    }
}
