package org.ifcgraph.geometry.internal.read;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.geometry.internal.curve.Alignment;
import org.ifcgraph.geometry.internal.curve.Conic;
import org.ifcgraph.geometry.internal.curve.Curve;
import org.ifcgraph.geometry.internal.curve.CurveSegment;
import org.ifcgraph.geometry.internal.curve.FunctionCurve;
import org.ifcgraph.geometry.internal.curve.Spiral;
import org.ifcgraph.geometry.internal.math.GeometryException;
import org.ifcgraph.geometry.internal.math.Limits;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;

/** The curves of roads and railways, and the frames along them. */
record Alignments(ShapeContext context) {
    /** A station may lie this share of the curve's length beyond its end, because exporters round lengths. */
    private static final double OVERRUN = 1e-3;

    private static final List<String> TERMS = List.of(
            "ConstantTerm",
            "LinearTerm",
            "QuadraticTerm",
            "CubicTerm",
            "QuarticTerm",
            "QuinticTerm",
            "SexticTerm",
            "SepticTerm");

    Curve curve(Instance curve) {
        return switch (curve.ifcType()) {
            case "IfcGradientCurve" -> Alignment.graded(new Curves(context).of(curve, "BaseCurve"), segments(curve));
            case "IfcSegmentedReferenceCurve" ->
                Alignment.canted(
                        new Curves(context).of(curve, "BaseCurve"),
                        segments(curve),
                        Optional.ofNullable(curve.target("EndPoint")).map(new Frames(context)::of));
            case "IfcCurveSegment" -> placed(curve);
            case "IfcPolynomialCurve" -> polynomial(curve);
            case "IfcOffsetCurveByDistances" -> offset(curve);
            case "IfcClothoid",
                    "IfcSecondOrderPolynomialSpiral",
                    "IfcThirdOrderPolynomialSpiral",
                    "IfcSeventhOrderPolynomialSpiral" -> spiral(curve, 0);
            default -> throw Attributes.unknown(curve, "curve");
        };
    }

    private List<CurveSegment> segments(Instance curve) {
        return Attributes.all(curve, "Segments").stream().map(this::segment).toList();
    }

    CurveSegment segment(Instance segment) {
        return context.within(segment, () -> placed(segment));
    }

    private CurveSegment placed(Instance segment) {
        Instance shape = Attributes.required(segment, "ParentCurve");
        double length = context.length(segment, "SegmentLength");
        Curve parent =
                shape.ifcType().equals("IfcCosineSpiral") || shape.ifcType().equals("IfcSineSpiral")
                        ? spiral(shape, Math.abs(length))
                        : new Curves(context).of(shape);
        double start = new Curves(context).parameter(segment, "SegmentStart", parent, 0);
        if (!Curves.isLength(segment, "SegmentLength") && !(parent instanceof Spiral)) {
            double end = start + Attributes.number(segment, "SegmentLength");
            length = Math.copySign(parent.length(Math.min(start, end), Math.max(start, end)), length);
        }
        Limits.require(Math.abs(length), (long) Limits.COORDINATE, "metres in one segment");
        return new CurveSegment(parent, start, length, new Frames(context).of(segment, "Placement"));
    }

    private Curve polynomial(Instance curve) {
        Transform frame = new Frames(context).of(curve, "Position");
        double[] x = Attributes.numbers(curve, "CoefficientsX");
        double[] y = Attributes.numbers(curve, "CoefficientsY");
        double[] z = Attributes.numbers(curve, "CoefficientsZ");
        double metres = context.settings().metres();
        return new FunctionCurve(
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY,
                new double[0],
                t -> frame.point(
                        metres * FunctionCurve.polynomial(x, t),
                        metres * FunctionCurve.polynomial(y, t),
                        metres * FunctionCurve.polynomial(z, t)));
    }

    /** A term A of order n adds s^n / A^(n+1) to the curvature, with A's sign. The waves take their segment's length. */
    private Curve spiral(Instance spiral, double length) {
        double[] heading = new double[TERMS.size() + 1];
        for (int order = 0; order < TERMS.size(); order++) {
            double term = context.length(
                    spiral, order == 1 && spiral.isA("IfcClothoid") ? "ClothoidConstant" : TERMS.get(order), 0);
            heading[order + 1] = term == 0 ? 0 : Math.signum(term) / Math.pow(Math.abs(term), order + 1) / (order + 1);
        }
        double cosine = length == 0 ? 0 : context.length(spiral, "CosineTerm", 0);
        double sine = length == 0 ? 0 : context.length(spiral, "SineTerm", 0);
        return new Spiral(
                new Frames(context).of(spiral, "Position"),
                s -> FunctionCurve.polynomial(heading, s)
                        + (cosine == 0 ? 0 : length / (Math.PI * cosine) * Math.sin(Math.PI * s / length))
                        + (sine == 0 ? 0 : length / (2 * Math.PI * sine) * (1 - Math.cos(2 * Math.PI * s / length))));
    }

    private Curve offset(Instance curve) {
        Curve basis = new Curves(context).of(curve, "BasisCurve");
        List<Instance> given = Attributes.all(curve, "OffsetValues");
        if (given.isEmpty()) {
            throw Attributes.missing(curve, "OffsetValues");
        }
        double[] stations =
                given.stream().mapToDouble(point -> station(point, basis)).toArray();
        List<Vec> offsets = given.stream().map(this::offsets).toList();
        return FunctionCurve.along(basis, t -> {
            context.budget().spend(100L + stations.length);
            int next = 0;
            while (next < stations.length && stations[next] <= t) {
                next++;
            }
            Vec offset = next == 0 || next == stations.length
                    ? offsets.get(Math.max(0, next - 1))
                    : offsets.get(next - 1)
                            .towards(
                                    offsets.get(next),
                                    (t - stations[next - 1]) / (stations[next] - stations[next - 1]));
            return basis.frame(t).point(offset);
        });
    }

    /** The parameter of an IfcPointByDistanceExpression on its curve. */
    double station(Instance point, Curve curve) {
        Attributes.number(point, "DistanceAlong");
        double t = new Curves(context).parameter(point, "DistanceAlong", curve, 0);
        double slack = OVERRUN * (curve.last() - curve.first());
        if (!(curve instanceof Conic) && (t < curve.first() - slack || t > curve.last() + slack)) {
            throw new GeometryException(point, "it lies beyond the end of its curve");
        }
        return t;
    }

    Vec offsets(Instance point) {
        return new Vec(
                context.length(point, "OffsetLongitudinal", 0),
                context.length(point, "OffsetLateral", 0),
                context.length(point, "OffsetVertical", 0));
    }

    Transform frameAt(Instance point) {
        Curve curve = new Curves(context).of(point, "BasisCurve");
        return curve.frame(station(point, curve)).after(Transform.IDENTITY.movedTo(offsets(point)));
    }

    /** An IfcAxis2PlacementLinear, in the frame of its curve at its station. */
    Transform aside(Instance axes) {
        return Frames.axes(
                offsets(Attributes.required(axes, "Location")),
                Attributes.direction(axes, "Axis"),
                Attributes.direction(axes, "RefDirection"));
    }

    Transform frameOf(Instance axes, Curve curve) {
        return curve.frame(station(Attributes.required(axes, "Location"), curve))
                .after(aside(axes));
    }
}
