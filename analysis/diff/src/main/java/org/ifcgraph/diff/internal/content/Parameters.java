package org.ifcgraph.diff.internal.content;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;

/** The parameters of curves and surfaces, whose units depend on what they run along. */
record Parameters(Conversion length, Conversion angle) {
    /** How far a curve is followed to the one that it trims. */
    private static final int DEPTH = 8;

    /** The attributes that hold a parameter which is not typed as a measure. */
    static final Set<String> ATTRIBUTES = Set.of(
            "StartParam", "EndParam", "PointParameter", "PointParameterU", "PointParameterV", "U1", "U2", "V1", "V2");

    private static final List<String> CARRIERS = List.of("Directrix", "BasisCurve", "ParentCurve", "BasisSurface");

    Term of(Instance owner, String attribute, double value) {
        Instance carrier = CARRIERS.stream()
                .flatMap(name -> owner.targets(name).stream())
                .findFirst()
                .orElse(null);
        if (carrier == null) {
            return Conversion.NONE.term(value);
        }
        if (carrier.isA("IfcCompositeCurve")) {
            return new Term.Parameter(value, alongSegments(carrier, value));
        }
        return (carrier.isA("IfcSurface") ? onSurface(carrier, attribute.contains("U")) : onCurve(carrier)).term(value);
    }

    /** An angle on a conic, and a multiple of the vector on a line. */
    private Conversion onCurve(Instance curve) {
        Instance basis = basis(curve);
        Instance vector = basis.target("Dir");
        if (vector != null) {
            return length.times(requireNonNullElse(vector.number("Magnitude"), 1.0));
        }
        return basis.isA("IfcConic") ? angle : Conversion.NONE;
    }

    private static Instance basis(Instance curve) {
        Instance basis = curve;
        for (int depth = 0; depth < DEPTH; depth++) {
            basis = requireNonNullElse(basis.target("BasisCurve"), basis);
        }
        return basis;
    }

    private Conversion onSurface(Instance surface, boolean first) {
        if (surface.isA("IfcPlane") || (!first && surface.isA("IfcCylindricalSurface"))) {
            return length;
        }
        return surface.isA("IfcElementarySurface") || (first && surface.isA("IfcSurfaceOfRevolution"))
                ? angle
                : Conversion.NONE;
    }

    /** A composite curve's parameter runs through those of its segments, so each stretch has its own unit. */
    private double alongSegments(Instance curve, double value) {
        double converted = 0;
        double left = value;
        List<Instance> segments = curve.targets("Segments");
        for (int i = 0; i < segments.size(); i++) {
            Instance parent = segments.get(i).target("ParentCurve");
            Double given = segments.get(i).number("ParamLength");
            if (parent == null) {
                return value;
            }
            double span = i + 1 == segments.size() ? left : Math.min(left, given != null ? given : span(parent));
            converted += span * (given != null ? 1 : onCurve(parent).factor());
            left -= span;
        }
        return converted;
    }

    /** In the file's units. Infinite where it would take geometry to tell. */
    private double span(Instance curve) {
        if (curve.isA("IfcPolyline")) {
            return curve.targets("Points").size() - 1.0;
        }
        double from = trim(curve, "Trim1");
        double to = trim(curve, "Trim2");
        Instance basis = basis(curve);
        if (Double.isNaN(from + to)) {
            return Double.POSITIVE_INFINITY;
        }
        double span = Boolean.FALSE.equals(curve.get("SenseAgreement")) ? from - to : to - from;
        return basis.isA("IfcConic") && span <= 0 ? span + 2 * Math.PI / angle.factor() : Math.abs(span);
    }

    private static double trim(Instance curve, String attribute) {
        Object stored = curve.get(attribute);
        return (stored instanceof List<?> list ? list.stream() : Stream.ofNullable(stored))
                .filter(Number.class::isInstance)
                .mapToDouble(each -> ((Number) each).doubleValue())
                .findFirst()
                .orElse(Double.NaN);
    }
}
