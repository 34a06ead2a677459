package org.ifcgraph.spatial.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Optional;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.geometry.shared.vector.Vec;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.Aspects;
import org.ifcgraph.objects.shared.rule.MapConversion;
import org.ifcgraph.objects.shared.rule.Units;

/**
 * Where a model is on a map.
 *
 * @param system the name of the coordinate system, without spaces and in capitals
 * @param toMap from the model's metres to the map's
 */
public record MapPlace(String system, Transform toMap) {

    public static Optional<MapPlace> of(Instances instances) {
        Units units = new Aspects(instances).units();
        for (Instance project : instances.of("IfcProject")) {
            for (Instance operation : MapConversion.operations(project)) {
                Instance system = operation.target("TargetCRS");
                if (operation.isA("IfcMapConversion") && system != null) {
                    MapConversion map = MapConversion.of(operation, project, units);
                    Vec x = Vec.X.turned(Vec.Z, map.rotation()).times(map.scale());
                    // A scale that is far from one is a unit that the exporter left out, and no distortion of the map.
                    double odd = Math.abs(map.scale() - 1) < 0.01 ? 1 : map.scale();
                    return odd > 0
                            ? Optional.of(new MapPlace(
                                    requireNonNullElse(system.text("Name"), "")
                                            .replaceAll("\\s", "")
                                            .toUpperCase(Locale.ROOT),
                                    new Transform(
                                            x.times(1 / odd),
                                            Vec.Z.cross(x).times(1 / odd),
                                            Vec.Z,
                                            new Vec(map.eastings(), map.northings(), map.height()))))
                            : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }
}
