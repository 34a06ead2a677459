package org.ifcgraph.drawing.internal.scene;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.Aspects;
import org.ifcgraph.objects.shared.rule.Refs;

/** Reads the storeys of some models, and the heights of their floors. */
public final class StoreyReader {
    private record Stated(Ref ref, Optional<Double> placed, double elevation) {}

    private StoreyReader() {}

    /** From the lowest up. Models with none have the view from above. */
    public static List<Storey> read(List<ModelSource> models) {
        return Storey.of(models.stream().flatMap(StoreyReader::members).toList());
    }

    /** A floor is at its storey's placement. Some exporters place all storeys alike, and only their Elevations differ. */
    private static Stream<Storey.Member> members(ModelSource source) {
        List<Stated> storeys = new ArrayList<>();
        try (Instances instances = Openable.open(source)) {
            Aspects aspects = new Aspects(instances);
            for (Instance storey : instances.of("IfcBuildingStorey")) {
                double elevation = requireNonNullElse(storey.number("Elevation"), 0.0)
                        * aspects.units().assigned("LENGTHUNIT", storey).factor();
                storeys.add(new Stated(
                        Refs.of(storey),
                        aspects.placements().of(storey).map(frame -> frame.at().z()),
                        Double.isFinite(elevation) ? elevation : 0));
            }
        }
        boolean alike = storeys.stream().map(Stated::placed).distinct().count() == 1 && storeys.size() > 1;
        return storeys.stream()
                .map(storey -> new Storey.Member(
                        source.model().name(),
                        storey.ref(),
                        storey.placed()
                                .map(z -> alike ? z + storey.elevation() : z)
                                .orElse(storey.elevation())));
    }
}
