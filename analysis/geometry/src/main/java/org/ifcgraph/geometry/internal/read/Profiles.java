package org.ifcgraph.geometry.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.FunctionCurve;
import org.ifcgraph.geometry.internal.curve.Polyline;
import org.ifcgraph.geometry.internal.math.ChordTolerance;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.plane.PolygonOperations;
import org.ifcgraph.geometry.internal.plane.Region;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Chooses the regions for each kind of profile. */
final class Profiles {
    private static final int MOST_REFINEMENTS = 4;

    private final ShapeContext context;

    /** Whether the profile at hand has anything but straight lines. */
    private boolean curved;

    Profiles(ShapeContext context) {
        this.context = context;
    }

    /**
     * With chords that are halved until its area holds. A fillet then gets few, and a thin curved sheet, whose area hangs
     * on them, gets many.
     */
    List<Region> of(Instance profile) {
        curved = false;
        Function<ChordTolerance, List<Region>> shape = shape(profile);
        ChordTolerance fineness = context.fineness().coarser();
        List<Region> regions = made(profile, shape, fineness);
        for (int round = 0; curved && round < MOST_REFINEMENTS; round++) {
            fineness = fineness.finer();
            List<Region> finer = made(profile, shape, fineness);
            double area = finer.stream().mapToDouble(Region::area).sum();
            // Halving the chords takes away three quarters of the error.
            double error =
                    Math.abs(area - regions.stream().mapToDouble(Region::area).sum()) / 3;
            if (4 * error <= Tolerances.PROFILE_AREA * area) {
                break;
            }
            regions = finer;
            curved = error > Tolerances.PROFILE_AREA * area;
        }
        if (regions.isEmpty()) {
            throw new GeometryException(profile, "it has no area");
        }
        return regions;
    }

    private List<Region> made(Instance profile, Function<ChordTolerance, List<Region>> shape, ChordTolerance fineness) {
        try {
            return shape.apply(fineness);
        } catch (GeometryException e) {
            throw e.in(profile);
        }
    }

    private Function<ChordTolerance, List<Region>> shape(Instance profile) {
        return context.within(profile, () -> switch (profile.ifcType()) {
            case "IfcArbitraryClosedProfileDef", "IfcArbitraryProfileDefWithVoids" -> arbitrary(profile);
            case "IfcDerivedProfileDef", "IfcMirroredProfileDef" ->
                moved(shape(Attributes.required(profile, "ParentProfile")), derivation(profile));
            case "IfcCompositeProfileDef" -> composite(profile);
            case "IfcCenterLineProfileDef" -> band(profile);
            default -> moved(parametric(profile), new Frames(context).of(profile, "Position"));
        });
    }

    private Transform derivation(Instance profile) {
        return profile.isA("IfcMirroredProfileDef")
                ? new Transform(Vec.X.times(-1), Vec.Y, Vec.Z, Vec.ZERO)
                : new Frames(context).operator(Attributes.required(profile, "Operator"));
    }

    private static Function<ChordTolerance, List<Region>> moved(
            Function<ChordTolerance, List<Region>> shape, Transform transform) {
        return transform.equals(Transform.IDENTITY)
                ? shape
                : fineness -> {
                    List<Region> regions = new ArrayList<>(
                            shape.apply(fineness.magnified(Math.max(1, transform.stretch() - Tolerances.RELATIVE))));
                    regions.replaceAll(region -> region.moved(transform));
                    return regions;
                };
    }

    private Function<ChordTolerance, List<Region>> parametric(Instance profile) {
        List<Contour> contours = new ParametricProfiles(context, profile).contours();
        contours.forEach(contour -> curved |= contour.isCurved());
        return fineness -> {
            List<double[]> rings = new ArrayList<>(2);
            contours.forEach(contour -> rings.add(contour.ring(fineness)));
            return Region.checked(rings);
        };
    }

    private Function<ChordTolerance, List<Region>> arbitrary(Instance profile) {
        List<Curve> curves = new ArrayList<>(List.of(new Curves(context).of(profile, "OuterCurve")));
        Attributes.all(profile, "InnerCurves").forEach(inner -> curves.add(new Curves(context).of(inner)));
        curves.forEach(curve -> curved |= !(curve instanceof Polyline));
        return fineness -> {
            List<double[]> rings = new ArrayList<>();
            for (Curve curve : curves) {
                double[] ring = ring(curve.points(fineness));
                context.budget().spend(100L * ring.length);
                if (ring.length >= 6) {
                    rings.add(ring);
                } else if (rings.isEmpty()) {
                    throw new GeometryException("its outline has fewer than three points");
                }
            }
            return Region.checked(rings);
        };
    }

    /** A curve that stops short of its start is closed by a straight line. */
    static double[] ring(List<Vec> points) {
        boolean repeats =
                points.size() > 1 && points.get(0).distance(points.get(points.size() - 1)) <= Tolerances.JOINT;
        return flat(repeats ? points.subList(0, points.size() - 1) : points);
    }

    static double[] flat(List<Vec> points) {
        double[] xy = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = points.get(i).x();
            xy[2 * i + 1] = points.get(i).y();
        }
        return xy;
    }

    private Function<ChordTolerance, List<Region>> composite(Instance profile) {
        List<Function<ChordTolerance, List<Region>>> parts =
                Attributes.all(profile, "Profiles").stream().map(this::shape).toList();
        return fineness -> {
            context.budget().spend(100_000L * parts.size());
            List<Region> regions = parts.stream()
                    .flatMap(part -> part.apply(fineness).stream())
                    .toList();
            List<Region> joined = PolygonOperations.union(regions);
            return joined.size() == regions.size() ? regions : joined;
        };
    }

    private Function<ChordTolerance, List<Region>> band(Instance profile) {
        Curve line = new Curves(context).of(profile, "Curve");
        double thickness = context.size(profile, "Thickness");
        curved |= !(line instanceof Polyline);
        return fineness -> {
            List<Vec> points = line.points(fineness);
            return points.size() < 2 ? List.of() : PolygonOperations.band(flat(points), thickness);
        };
    }

    /** Whether it is a line, which sweeps a surface and no solid. */
    static boolean isOpen(Instance profile) {
        Instance parent = profile;
        for (int depth = 0; parent != null && parent.isA("IfcDerivedProfileDef") && depth < Limits.NESTING; depth++) {
            parent = parent.target("ParentProfile");
        }
        return parent != null
                && (parent.ifcType().equals("IfcArbitraryOpenProfileDef")
                        || parent.ifcType().equals("IfcOpenCrossProfileDef"));
    }

    /** The line of an open profile, or the outline of a closed one. */
    Curve curve(Instance profile) {
        return context.within(profile, () -> switch (profile.ifcType()) {
            case "IfcArbitraryOpenProfileDef" -> new Curves(context).of(profile, "Curve");
            case "IfcArbitraryClosedProfileDef" -> new Curves(context).of(profile, "OuterCurve");
            case "IfcOpenCrossProfileDef" -> crossfall(profile);
            case "IfcDerivedProfileDef", "IfcMirroredProfileDef" -> {
                Curve parent = curve(Attributes.required(profile, "ParentProfile"));
                Transform transform = derivation(profile);
                yield FunctionCurve.along(parent, t -> transform.point(parent.at(t)));
            }
            default -> {
                Transform frame = new Frames(context).of(profile, "Position");
                double[] ring = new ParametricProfiles(context, profile)
                        .contours()
                        .get(0)
                        .ring(context.fineness());
                yield new Polyline(IntStream.rangeClosed(0, ring.length / 2)
                        .mapToObj(i -> frame.point(ring[2 * i % ring.length], ring[(2 * i + 1) % ring.length], 0))
                        .toList());
            }
        });
    }

    private Curve crossfall(Instance profile) {
        double[] widths = Attributes.numbers(profile, "Widths");
        double[] slopes = Attributes.numbers(profile, "Slopes");
        if (widths.length != slopes.length) {
            throw new GeometryException("it does not have a slope for each width");
        }
        Instance offset = Attributes.optional(profile, "OffsetPoint");
        List<Vec> points = new ArrayList<>(List.of(offset == null ? Vec.ZERO : context.point(offset)));
        for (int i = 0; i < widths.length; i++) {
            double slope = slopes[i] * context.settings().radians();
            double run = widths[i]
                    * context.settings().metres()
                    / (Attributes.holds(profile, "HorizontalWidths") ? Math.abs(Math.cos(slope)) : 1);
            points.add(points.get(i).plus(new Vec(Math.cos(slope), Math.sin(slope), 0), run));
        }
        return new Polyline(points);
    }
}
