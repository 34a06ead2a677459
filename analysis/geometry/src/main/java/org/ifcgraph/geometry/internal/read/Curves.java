package org.ifcgraph.geometry.internal.read;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.geometry.internal.curve.Alignment;
import org.ifcgraph.geometry.internal.curve.CompositeCurve;
import org.ifcgraph.geometry.internal.curve.Conic;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.CurveSegment;
import org.ifcgraph.geometry.internal.curve.FunctionCurve;
import org.ifcgraph.geometry.internal.curve.Knots;
import org.ifcgraph.geometry.internal.curve.Line;
import org.ifcgraph.geometry.internal.curve.Polyline;
import org.ifcgraph.geometry.internal.curve.Spiral;
import org.ifcgraph.geometry.internal.curve.Spline;
import org.ifcgraph.geometry.internal.curve.TrimmedCurve;
import org.ifcgraph.geometry.internal.math.DoubleList;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.internal.math.Tolerances;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** Chooses the curve for each kind of instance. */
record Curves(ShapeContext context) {
    /** An EndParam within this share of a directrix's length is that length. Exporters round it to a few digits. */
    private static final double SAME_LENGTH = 1e-4;

    Curve of(Instance owner, String attribute) {
        return of(Attributes.required(owner, attribute));
    }

    Curve of(Instance curve) {
        return context.within(curve, () -> read(curve));
    }

    private Curve read(Instance curve) {
        return switch (curve.ifcType()) {
            case "IfcPolyline" -> new Polyline(context.points(curve, "Points"));
            case "IfcIndexedPolyCurve" -> indexed(curve);
            case "IfcCompositeCurve",
                    "Ifc2DCompositeCurve",
                    "IfcCompositeCurveOnSurface",
                    "IfcBoundaryCurve",
                    "IfcOuterBoundaryCurve" -> composite(curve);
            case "IfcTrimmedCurve" -> trimmed(curve);
            case "IfcLine" -> line(curve);
            case "IfcCircle" -> conic(curve, "Radius", "Radius");
            case "IfcEllipse" -> conic(curve, "SemiAxis1", "SemiAxis2");
            case "IfcBSplineCurveWithKnots",
                    "IfcRationalBSplineCurveWithKnots",
                    "IfcBezierCurve",
                    "IfcRationalBezierCurve" -> spline(curve);
            case "IfcOffsetCurve2D", "IfcOffsetCurve3D" -> offset(curve);
            case "IfcSurfaceCurve", "IfcIntersectionCurve", "IfcSeamCurve" -> of(curve, "Curve3D");
            case "IfcPcurve" -> new Surfaces(context).curveOn(curve);
            default -> new Alignments(context).curve(curve);
        };
    }

    private Curve line(Instance line) {
        Instance vector = Attributes.required(line, "Dir");
        double magnitude = context.length(vector, "Magnitude");
        Vec direction = Attributes.direction(Attributes.required(vector, "Orientation"));
        // A line that is only trimmed by points, or only carries an edge, needs no magnitude.
        return new Line(
                context.point(line, "Pnt"),
                direction.times(magnitude == 0 ? context.settings().metres() : magnitude));
    }

    private Curve conic(Instance conic, String first, String second) {
        double a = context.size(conic, first);
        double b = context.size(conic, second);
        if (a == 0 || b == 0) {
            throw new GeometryException("its radius is zero");
        }
        return new Conic(
                new Frames(context).of(conic, "Position"),
                a,
                b,
                context.settings().radians());
    }

    private Curve composite(Instance curve) {
        List<Curve> pieces = new ArrayList<>();
        for (Instance segment : Attributes.all(curve, "Segments")) {
            if (segment.ifcType().equals("IfcCurveSegment")) {
                pieces.add(new Alignments(context).segment(segment));
            } else {
                Curve parent = of(segment, "ParentCurve");
                Curve piece = Attributes.holds(segment, "SameSense") || !parent.isBounded()
                        ? parent
                        : TrimmedCurve.reversed(parent);
                double range = Attributes.number(segment, "ParamLength", 0);
                pieces.add(range > 0 && piece.isBounded() ? TrimmedCurve.reparametrised(piece, range) : piece);
            }
        }
        return pieces.stream().anyMatch(CurveSegment.class::isInstance)
                ? new CompositeCurve(pieces)
                : CompositeCurve.joining(pieces);
    }

    private Curve indexed(Instance curve) {
        double[] xyz = context.pointList(Attributes.required(curve, "Points"));
        int count = xyz.length / 3;
        if (!(curve.get(AttributeKeys.of("Segments").type()) instanceof List<?> types) || types.isEmpty()) {
            if (curve.get(AttributeKeys.of("Segments").step()) != null) {
                throw Attributes.missing(curve, "Segments");
            }
            return new Polyline(
                    IntStream.range(0, count).mapToObj(i -> Vec.of(xyz, i)).toList());
        }
        int[] indexes = Attributes.indexes(curve, "Segments", count);
        int[] offsets = Attributes.offsets(curve, "Segments", indexes.length);
        List<Curve> pieces = new ArrayList<>();
        for (int i = 0; i < Math.min(types.size(), offsets.length - 1); i++) {
            List<Vec> points = new ArrayList<>();
            for (int at = offsets[i]; at < offsets[i + 1]; at++) {
                points.add(Vec.of(xyz, indexes[at]));
            }
            boolean arc = "IfcArcIndex".equals(types.get(i));
            if (arc && points.size() != 3) {
                throw new GeometryException("one of its arcs does not have three points");
            }
            pieces.add(
                    arc
                            ? Conic.through(
                                    points.get(0),
                                    points.get(1),
                                    points.get(2),
                                    context.settings().radians())
                            : new Polyline(points));
        }
        return new CompositeCurve(pieces);
    }

    private Curve trimmed(Instance curve) {
        Curve basis = of(curve, "BasisCurve");
        return TrimmedCurve.between(
                basis,
                trim(curve, "Trim1", basis),
                trim(curve, "Trim2", basis),
                Attributes.holds(curve, "SenseAgreement"));
    }

    private double trim(Instance curve, String attribute, Curve basis) {
        Instance point = curve.target(attribute);
        double[] parameter = Attributes.numbers(curve, attribute);
        boolean inDoubt = basis instanceof Conic && !context.settings().anglesStated();
        if (point != null
                && (parameter.length == 0 || inDoubt || !"PARAMETER".equals(curve.text("MasterRepresentation")))) {
            return basis.nearest(context.point(point));
        }
        if (parameter.length == 0) {
            throw Attributes.missing(curve, attribute);
        }
        return basis instanceof Conic && isInDegrees(curve) ? Math.toRadians(parameter[0]) : parameter[0];
    }

    /** Older exporters write degrees whatever the model's unit. No arc in radians starts or ends after two whole turns. */
    private boolean isInDegrees(Instance curve) {
        return context.settings().radians() == 1
                && Stream.of("Trim1", "Trim2")
                        .flatMapToDouble(trim -> Arrays.stream(Attributes.numbers(curve, trim)))
                        .anyMatch(angle -> Math.abs(angle) > 4.001 * Math.PI);
    }

    private Curve spline(Instance curve) {
        List<Vec> points = context.points(curve, "ControlPointsList");
        Knots knots = Attributes.has(curve, "Knots")
                ? knots(curve, "Degree", "Knots", "KnotMultiplicities", points.size())
                : Knots.bezier((int) Attributes.number(curve, "Degree"), points.size());
        return new Spline(knots, points, Attributes.numbers(curve, "WeightsData"));
    }

    static Knots knots(Instance owner, String degree, String values, String multiplicities, int count) {
        double[] distinct = Attributes.numbers(owner, values);
        double[] repeats = Attributes.numbers(owner, multiplicities);
        DoubleList knots = new DoubleList(2 * count);
        for (int i = 0; i < Math.min(distinct.length, repeats.length); i++) {
            for (int repeat = 0; repeat < Math.min(repeats[i], Limits.SPLINE_DEGREE + 2); repeat++) {
                knots.add(distinct[i]);
            }
        }
        return new Knots((int) Attributes.number(owner, degree), knots.toArray(), count);
    }

    private Curve offset(Instance curve) {
        Curve basis = of(curve, "BasisCurve");
        double distance = context.length(curve, "Distance");
        Vec up = requireNonNullElse(Attributes.direction(curve, "RefDirection"), Vec.Z);
        return FunctionCurve.along(basis, t -> {
            context.budget().spend(100);
            return basis.at(t).plus(up.cross(basis.tangent(t)).unit(), distance);
        });
    }

    /** The directrix of a sweep, from its StartParam to its EndParam. */
    Curve directrix(Instance solid) {
        Curve curve = of(solid, "Directrix");
        double from = parameter(solid, "StartParam", curve, curve.first());
        double to = parameter(solid, "EndParam", curve, curve.last());
        if (curve instanceof Conic) {
            return TrimmedCurve.between(curve, from, to, true);
        }
        if (curve.isBounded()) {
            if (Math.abs(to - from) >= (1 - Tolerances.WRITTEN_RATIO) * (curve.last() - curve.first())) {
                return curve;
            }
            if (!isLength(solid, "EndParam") && !isReparametrised(Attributes.required(solid, "Directrix"))) {
                // Some exporters give the end of the directrix as its number of segments, and others as its length.
                double metres = context.settings().metres();
                if (curve instanceof CompositeCurve chain && from == 0 && to == chain.size()) {
                    return curve;
                }
                if (Math.abs(to * metres / curve.length(curve.first(), curve.last()) - 1) < SAME_LENGTH) {
                    from = curve.station(from * metres);
                    to = curve.last();
                }
            }
            from = Math.max(curve.first(), Math.min(curve.last(), from));
            to = Math.max(curve.first(), Math.min(curve.last(), to));
        }
        return new TrimmedCurve(curve, Math.min(from, to), Math.max(from, to));
    }

    /** A place along a curve, which IFC4.3 lets a file give as a length or as a parameter. */
    double parameter(Instance owner, String attribute, Curve curve, double otherwise) {
        if (!Attributes.has(owner, attribute)) {
            return otherwise;
        }
        return isLength(owner, attribute) || curve instanceof Alignment || curve instanceof Spiral
                ? curve.station(context.length(owner, attribute))
                : Attributes.number(owner, attribute);
    }

    private static boolean isReparametrised(Instance curve) {
        return curve.targets("Segments").stream().anyMatch(segment -> Attributes.has(segment, "ParamLength"));
    }

    static boolean isLength(Instance owner, String attribute) {
        return owner.get(AttributeKeys.of(attribute).type()) instanceof String type && type.contains("Length");
    }
}
