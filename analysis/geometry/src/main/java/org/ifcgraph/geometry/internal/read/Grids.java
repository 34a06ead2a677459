package org.ifcgraph.geometry.internal.read;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.TrimmedCurve;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** Placements at the crossings of a grid's axes, in the grid's coordinates. */
record Grids(ShapeContext context) {
    /** A straight axis counts as this long each way, in metres, since axes are often drawn short of where they cross. */
    private static final double REACH = 1e4;

    private record Crossing(Vec point, Vec along) {}

    static @Nullable Instance gridOf(Instance placement) {
        for (Instance axis : Attributes.all(Attributes.required(placement, "PlacementLocation"), "IntersectingAxes")) {
            for (String list : List.of("UAxes", "VAxes", "WAxes")) {
                for (Instance grid : axis.referrers(list)) {
                    return grid;
                }
            }
        }
        return null;
    }

    Transform frame(Instance placement) {
        Crossing at = crossing(Attributes.required(placement, "PlacementLocation"));
        Instance reference = Attributes.optional(placement, "PlacementRefDirection");
        Vec x = reference == null
                ? at.along()
                : reference.isA("IfcDirection")
                        ? Attributes.direction(reference)
                        : crossing(reference).point().minus(at.point());
        return Frames.axes(at.point(), Vec.Z, x);
    }

    private Crossing crossing(Instance intersection) {
        List<Instance> axes = Attributes.all(intersection, "IntersectingAxes");
        if (axes.size() != 2) {
            throw Attributes.missing(intersection, "IntersectingAxes");
        }
        double[] offsets = Arrays.copyOf(Attributes.numbers(intersection, "OffsetDistances"), 3);
        double metres = context.settings().metres();
        List<Vec> one = line(axes.get(0), offsets[0] * metres);
        List<Vec> other = line(axes.get(1), offsets[1] * metres);
        context.budget().spend(10L * one.size() * other.size());
        Crossing best = null;
        double least = REACH;
        for (int i = 0; i + 1 < one.size(); i++) {
            Vec a = one.get(i + 1).minus(one.get(i));
            for (int j = 0; j + 1 < other.size(); j++) {
                Vec b = other.get(j + 1).minus(other.get(j));
                Vec gap = other.get(j).minus(one.get(i));
                double s = gap.cross(b).z() / a.cross(b).z();
                double t = gap.cross(a).z() / a.cross(b).z();
                double outside =
                        Math.max(0, Math.max(-s, s - 1)) * a.length() + Math.max(0, Math.max(-t, t - 1)) * b.length();
                if (outside < least) {
                    least = outside;
                    best = new Crossing(one.get(i).plus(a, s).plus(Vec.Z, offsets[2] * metres), a);
                }
            }
        }
        if (best == null) {
            throw new GeometryException(intersection, "its axes do not cross");
        }
        return best;
    }

    /** An axis, moved to its left. */
    private List<Vec> line(Instance axis, double offset) {
        Curve given = new Curves(context).of(axis, "AxisCurve");
        Curve bounded =
                given.isBounded() ? given : new TrimmedCurve(given, given.advance(0, -REACH), given.advance(0, REACH));
        Curve curve = Attributes.holds(axis, "SameSense") ? bounded : TrimmedCurve.reversed(bounded);
        return curve
                .trace(curve.first(), curve.last(), context.fineness().finer().finer())
                .stream()
                .map(sample -> curve.frame(sample.t()).point(0, offset, 0))
                .toList();
    }
}
