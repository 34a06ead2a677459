package org.ifcgraph.diff.internal.content;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.jspecify.annotations.Nullable;

/** What the standard puts in the place of an unset attribute of geometry. Writing that out changes no shape. */
final class Defaults {
    private static final Term X = direction(1, 0, 0);
    private static final Term Y = direction(0, 1, 0);
    private static final Term Z = direction(0, 0, 1);
    private static final Term X_IN_PLANE = direction(1, 0);
    private static final Term ONE = new Term.Real(1, Measure.PLAIN);

    private static final Term PLANE =
            new Term.Node("IfcAxis2Placement2D", List.of(origin(2), new Term.Field("RefDirection", X_IN_PLANE)));
    private static final Term SPACE = new Term.Node(
            "IfcAxis2Placement3D", List.of(origin(3), new Term.Field("Axis", Z), new Term.Field("RefDirection", X)));

    private Defaults() {}

    private static Term.Field origin(int dimensions) {
        return new Term.Field("Location", new Term.Reals(new double[dimensions], 0, Measure.LENGTH));
    }

    /** Only the ratios of a direction count, so it is made a unit vector. */
    static Term direction(double... ratios) {
        double squares = 0;
        for (double ratio : ratios) {
            squares += ratio * ratio;
        }
        double length = squares > 0 && Double.isFinite(squares) ? Math.sqrt(squares) : 1;
        double[] unit = new double[ratios.length];
        Arrays.setAll(unit, i -> ratios[i] / length);
        return new Term.Reals(unit, 0, Measure.DIRECTION);
    }

    static @Nullable Term of(Instance owner, String attribute) {
        return switch (attribute) {
            case "Axis" -> owner.isA("IfcPlacement") ? Z : null;
            case "RefDirection" ->
                owner.isA("IfcAxis2Placement3D") ? X : owner.isA("IfcAxis2Placement2D") ? X_IN_PLANE : null;
            case "Position" ->
                owner.isA("IfcParameterizedProfileDef")
                        ? PLANE
                        : owner.isA("IfcSweptAreaSolid") || owner.isA("IfcSweptSurface") ? SPACE : null;
            case "Axis1" -> owner.isA("IfcCartesianTransformationOperator3D") ? X : null;
            case "Axis2" -> owner.isA("IfcCartesianTransformationOperator3D") ? Y : null;
            case "Axis3" -> owner.isA("IfcCartesianTransformationOperator3D") ? Z : null;
            case "Scale" -> owner.isA("IfcCartesianTransformationOperator") ? ONE : null;
            default -> null;
        };
    }
}
