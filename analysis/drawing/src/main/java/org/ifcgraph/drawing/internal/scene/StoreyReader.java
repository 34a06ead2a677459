package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.shared.Federation;
import org.ifcgraph.geometry.shared.vector.Transform;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.spatial.shared.Level;

/** Reads the storeys of some models, and decides whether they are floors. */
public final class StoreyReader {
    /** Storeys that all lie within this height, in metres, are not on top of each other. */
    private static final double HEADROOM = 2;

    private StoreyReader() {}

    /**
     * From the lowest up. A bridge's parts, or a fabricator's lots, are often written as storeys that all have one height.
     * They give no floor to cut above, and count only where no model has real ones.
     */
    public static List<Storey> read(List<ModelSource> models) {
        List<Storey.Member> floors = new ArrayList<>();
        List<Storey.Member> parts = new ArrayList<>();
        Federation federation = new Federation(models);
        for (ModelSource source : models) {
            Transform into = federation.transform(source);
            try (Instances instances = Openable.open(source)) {
                List<Level> levels = Level.of(new ObjectRules(instances));
                List<Storey.Member> kind = areParts(levels, instances) ? parts : floors;
                levels.forEach(level -> kind.add(new Storey.Member(
                        source.model().name(),
                        level.storey(),
                        into.point(0, 0, level.floor()).z())));
            }
        }
        return floors.isEmpty() ? Storey.fromAbove(parts) : Storey.of(floors);
    }

    private static boolean areParts(List<Level> levels, Instances instances) {
        DoubleSummaryStatistics floors =
                levels.stream().mapToDouble(Level::floor).summaryStatistics();
        return levels.size() > 1
                && floors.getMax() - floors.getMin() < HEADROOM
                && instances.stepIds(List.of("IfcSpace", "IfcDoor")).length == 0;
    }
}
