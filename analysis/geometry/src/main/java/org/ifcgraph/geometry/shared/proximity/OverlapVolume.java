package org.ifcgraph.geometry.shared.proximity;

import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Bounds;
import org.ifcgraph.geometry.shared.vector.Vec;

/**
 * The volume that two bodies share. A solid equals the columns under its upward faces less the columns under its downward faces, so the
 * shared volume is a signed sum over pairs of faces. Unlike a Boolean operation, the sum needs no rule for flush faces, and cannot fail.
 */
public final class OverlapVolume {
    /** Rounding noise in the sum: a cube with sides of half a millimetre. */
    private static final double NOISE = 1e-10;

    private OverlapVolume() {}

    /** Open surfaces add nothing. */
    public static double of(Body a, Body b, Effort effort) {
        double separate = of(a.solid(), b.solid(), effort);
        return separate == 0 || (a.joined() == a && b.joined() == b)
                ? separate
                : of(a.joined().solid(), b.joined().solid(), effort);
    }

    private static double of(FaceTree a, FaceTree b, Effort effort) {
        if (a.isEmpty() || b.isEmpty() || !a.bounds().meets(b.bounds(), -Tolerances.SAME_POINT)) {
            return 0;
        }
        // Only a face above the other counts. The rest of each column cancels, because a solid has as many tops as
        // bottoms.
        Bounds reach = b.bounds();
        double volume = 0;
        for (ConvexPolygon upper : a.tree().where(box -> isAbove(box, reach))) {
            if (!isUpright(upper)) {
                for (ConvexPolygon lower : b.tree().where(box -> isAbove(upper.bounds(), box))) {
                    effort.spend(1);
                    volume -= isUpright(lower) ? 0 : signedVolumeBetween(upper, lower);
                }
            }
        }
        return volume > NOISE ? volume : 0;
    }

    private static boolean isAbove(Bounds upper, Bounds lower) {
        return upper.maxZ > lower.minZ
                && upper.minX < lower.maxX
                && lower.minX < upper.maxX
                && upper.minY < lower.maxY
                && lower.minY < upper.maxY;
    }

    private static boolean isUpright(ConvexPolygon face) {
        return Math.abs(face.normal().z()) < Tolerances.RELATIVE;
    }

    private static double signedVolumeBetween(ConvexPolygon upper, ConvexPolygon lower) {
        double side = Math.signum(lower.normal().z());
        ConvexPolygon part = upper.behind(lower.corner(0), lower.normal().times(-side));
        for (int i = 0; part != null && i < lower.size(); i++) {
            Vec edge = lower.corner(i + 1).minus(lower.corner(i));
            if (edge.length() > Tolerances.SAME_POINT) {
                part = part.behind(lower.corner(i), new Vec(side * edge.y(), -side * edge.x(), 0));
            }
        }
        double sum = 0;
        for (int i = 2; part != null && i < part.size(); i++) {
            double area = part.corner(i - 1)
                            .minus(part.corner(0))
                            .cross(part.corner(i).minus(part.corner(0)))
                            .z()
                    / 2;
            sum += area
                    * (lower.height(part.corner(0)) + lower.height(part.corner(i - 1)) + lower.height(part.corner(i)))
                    / 3;
        }
        return sum / lower.normal().z() * side;
    }
}
