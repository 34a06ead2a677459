package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.unit.Scale;

/**
 * An IfcMapConversion in metres and radians.
 *
 * @param scale without the part of the file's that only converts the project's unit to the map's
 * @param inMetres false if the map's unit cannot be converted, so that the offsets are the file's numbers
 */
public record MapConversion(
        double eastings, double northings, double height, double rotation, double scale, boolean inMetres) {

    /** The coordinate operations that start at a project's contexts. */
    public static List<Instance> operations(Instance project) {
        return project.targets("RepresentationContexts").stream()
                .flatMap(context -> context.referrers("IfcCoordinateOperation", "SourceCRS").stream())
                .toList();
    }

    public static MapConversion of(Instance conversion, Instance project, Units units) {
        Scale own = units.assigned("LENGTHUNIT", project);
        Scale map = conversion.targets("TargetCRS").stream()
                .flatMap(system -> system.targets("MapUnit").stream())
                .map(units::scale)
                .filter(Scale::convertible)
                .findFirst()
                .orElse(own);
        return new MapConversion(
                number(conversion, "Eastings", 0) * map.factor(),
                number(conversion, "Northings", 0) * map.factor(),
                number(conversion, "OrthogonalHeight", 0) * map.factor(),
                // Adding 0 turns -0 into 0, so that a half turn is always positive.
                Math.atan2(number(conversion, "XAxisOrdinate", 0) + 0.0, number(conversion, "XAxisAbscissa", 1)),
                number(conversion, "Scale", 1) * map.factor() / own.factor(),
                map.convertible());
    }

    private static double number(Instance conversion, String attribute, double otherwise) {
        return requireNonNullElse(conversion.number(attribute), otherwise);
    }
}
