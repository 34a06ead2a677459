package org.ifcgraph.spatial.shared;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.internal.model.Storeys;

/** A storey, and the height of its floor in metres. */
public record Level(Ref storey, double floor) {

    /** All of a model's, in the file's order. One that says nothing of its height is at zero. */
    public static List<Level> of(ObjectRules aspects) {
        Storeys storeys = Storeys.of(aspects);
        List<Level> levels = new ArrayList<>();
        for (Instance storey : aspects.instances().of("IfcBuildingStorey")) {
            levels.add(new Level(
                    Refs.of(storey),
                    storeys.level(storey.stepId()).filter(Double::isFinite).orElse(0.0)));
        }
        return levels;
    }
}
