package org.ifcgraph.geometry.internal.read;

import java.util.List;
import java.util.stream.Stream;
import org.ifcgraph.geometry.internal.curve.Conic;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.FunctionCurve;
import org.ifcgraph.geometry.internal.curve.Line;
import org.ifcgraph.geometry.internal.curve.TrimmedCurve;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.internal.mesh.MeshBuilder;
import org.ifcgraph.geometry.internal.surface.ExtrudedSurface;
import org.ifcgraph.geometry.internal.surface.RevolvedSurface;
import org.ifcgraph.geometry.internal.surface.SplineSurface;
import org.ifcgraph.geometry.internal.surface.Surface;
import org.ifcgraph.geometry.internal.surface.SurfaceTessellator;
import org.ifcgraph.geometry.internal.sweep.Loft;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Chooses the surface for each kind of instance, and covers those that are items of a body. */
record Surfaces(ShapeContext context) {
    /** The step in a surface's parameters for a numerical normal. It balances truncation against rounding. */
    private static final double STEP = 1e-4;

    Surface of(Instance surface) {
        return context.within(surface, () -> {
            Transform frame = new Frames(context).of(surface, "Position");
            double metres = context.settings().metres();
            return switch (surface.ifcType()) {
                case "IfcPlane" ->
                    new ExtrudedSurface(
                            new Line(frame.at(), frame.x().times(metres)),
                            frame.y().times(metres));
                case "IfcCylindricalSurface" ->
                    new ExtrudedSurface(
                            circle(frame, surface, "Radius"), frame.z().times(metres));
                case "IfcSphericalSurface" ->
                    new RevolvedSurface(
                            new TrimmedCurve(circle(meridian(frame, 0), surface, "Radius"), -Math.PI / 2, Math.PI / 2),
                            frame.at(),
                            frame.z());
                case "IfcToroidalSurface" ->
                    new RevolvedSurface(
                            circle(meridian(frame, context.size(surface, "MajorRadius")), surface, "MinorRadius"),
                            frame.at(),
                            frame.z());
                case "IfcSurfaceOfLinearExtrusion" -> {
                    Vec way = Attributes.direction(Attributes.required(surface, "ExtrudedDirection"));
                    double depth = context.length(surface, "Depth");
                    yield new ExtrudedSurface(
                            swept(surface, frame), frame.direction(way).times(depth == 0 ? metres : depth));
                }
                case "IfcSurfaceOfRevolution" -> {
                    Transform axis = frame.after(new Frames(context).of(Attributes.required(surface, "AxisPosition")));
                    yield new RevolvedSurface(swept(surface, frame), axis.at(), axis.z());
                }
                case "IfcBSplineSurfaceWithKnots", "IfcRationalBSplineSurfaceWithKnots" -> spline(surface);
                case "IfcRectangularTrimmedSurface", "IfcCurveBoundedPlane", "IfcCurveBoundedSurface" ->
                    of(Attributes.required(surface, "BasisSurface"));
                default -> throw Attributes.unknown(surface, "surface");
            };
        });
    }

    private static Transform meridian(Transform frame, double radius) {
        return new Transform(frame.x(), frame.z(), frame.y().times(-1), frame.point(radius, 0, 0));
    }

    private Conic circle(Transform frame, Instance surface, String attribute) {
        double radius = context.size(surface, attribute);
        if (radius == 0) {
            throw new GeometryException("its radius is zero");
        }
        return new Conic(frame, radius, radius, 1);
    }

    /** Revit gives the curve in the solid's coordinates, in three dimensions, and a position that is not to be applied. */
    private Curve swept(Instance surface, Transform frame) {
        Curve curve = new Profiles(context).curve(Attributes.required(surface, "SweptCurve"));
        boolean placed = frame.equals(Transform.IDENTITY)
                || (curve.isBounded()
                        && curve.points(context.fineness()).stream()
                                .anyMatch(point -> Math.abs(point.z()) > Tolerances.JOINT));
        return placed ? curve : FunctionCurve.along(curve, t -> frame.point(curve.at(t)));
    }

    private Surface spline(Instance surface) {
        List<Vec> points = context.points(surface, "ControlPointsList");
        List<Instance.Reference> references = surface.references("ControlPointsList");
        List<Long> last = references.isEmpty()
                ? List.of()
                : references.get(references.size() - 1).place();
        if (last.size() != 2 || last.get(0) * last.get(1) != points.size()) {
            throw Attributes.missing(surface, "ControlPointsList");
        }
        int columns = last.get(1).intValue();
        return new SplineSurface(
                Curves.knots(surface, "UDegree", "UKnots", "UMultiplicities", points.size() / columns),
                Curves.knots(surface, "VDegree", "VKnots", "VMultiplicities", columns),
                points,
                columns,
                Attributes.numbers(surface, "WeightsData"));
    }

    /** A file's parameters, as those of the surface that {@link #of} gives. */
    private Surface.Uv parameters(Instance surface, double u, double v) {
        double radians = context.settings().radians();
        return switch (surface.ifcType()) {
            case "IfcCylindricalSurface", "IfcSurfaceOfRevolution" -> new Surface.Uv(u * radians, v);
            case "IfcSphericalSurface" -> new Surface.Uv(u * radians, v * radians + Math.PI / 2);
            case "IfcToroidalSurface" -> new Surface.Uv(u * radians, v * radians);
            default -> new Surface.Uv(u, v);
        };
    }

    Curve curveOn(Instance curve) {
        Instance basis = Attributes.required(curve, "BasisSurface");
        Surface surface = of(basis);
        Curve flat = new Curves(context).of(curve, "ReferenceCurve");
        return FunctionCurve.along(flat, t -> {
            Vec numbers = flat.at(t).times(1 / context.settings().metres());
            Surface.Uv place = parameters(basis, numbers.x(), numbers.y());
            return surface.at(place.u(), place.v());
        });
    }

    /** The unit normal at the place that is nearest to a point. */
    static Vec normal(Surface surface, Vec point) {
        Surface.Uv place = surface.project(point, null);
        Vec alongU = surface.at(place.u() + STEP, place.v()).minus(surface.at(place.u() - STEP, place.v()));
        return alongU.cross(surface.at(place.u(), place.v() + STEP).minus(surface.at(place.u(), place.v() - STEP)))
                .unit();
    }

    void cover(Instance item, MeshBuilder mesh) {
        Surface surface = of(item);
        SurfaceTessellator patch = new SurfaceTessellator(surface, context.fineness(), mesh, context.budget());
        switch (item.ifcType()) {
            case "IfcCurveBoundedPlane" -> boundedPlane(item, mesh);
            case "IfcCurveBoundedSurface" ->
                patch.cover(
                        Attributes.all(item, "Boundaries").stream()
                                .map(this::loop)
                                .toList(),
                        List.of(),
                        true);
            case "IfcRectangularTrimmedSurface" -> {
                Instance basis = Attributes.required(item, "BasisSurface");
                Surface.Uv from = parameters(basis, Attributes.number(item, "U1"), Attributes.number(item, "V1"));
                Surface.Uv to = parameters(basis, Attributes.number(item, "U2"), Attributes.number(item, "V2"));
                patch.rectangle(
                        from.u(), surface.u().onward(from.u(), to.u(), Attributes.holds(item, "Usense")),
                        from.v(), surface.v().onward(from.v(), to.v(), Attributes.holds(item, "Vsense")));
            }
            case "IfcSurfaceOfLinearExtrusion" -> {
                ExtrudedSurface extruded = (ExtrudedSurface) surface;
                List<Vec> line = extruded.curve().points(context.fineness());
                Loft.sheet(
                        mesh,
                        List.of(
                                Vec.flat(line),
                                Transform.IDENTITY.movedTo(extruded.step()).points(Vec.flat(line))));
            }
            default -> patch.cover(List.of(), List.of(), true);
        }
    }

    private List<Vec> loop(Instance curve) {
        List<Vec> points = new Curves(context).of(curve).points(context.fineness());
        return points.size() > 1 && points.get(0).distance(points.get(points.size() - 1)) <= Tolerances.JOINT
                ? points.subList(0, points.size() - 1)
                : points;
    }

    private void boundedPlane(Instance item, MeshBuilder mesh) {
        Transform plane = new Frames(context).of(Attributes.required(item, "BasisSurface"), "Position");
        mesh.face(Stream.concat(
                        Stream.of(Attributes.required(item, "OuterBoundary")),
                        Attributes.all(item, "InnerBoundaries").stream())
                .map(curve -> mesh.vertices(plane.points(Vec.flat(loop(curve)))))
                .toList());
    }
}
