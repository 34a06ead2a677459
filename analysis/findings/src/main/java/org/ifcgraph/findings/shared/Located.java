package org.ifcgraph.findings.shared;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.drawing.shared.Mark;
import org.ifcgraph.findings.shared.model.Subject;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;
import org.ifcgraph.objects.Origin;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Refs;

/** An instance with the storey and the origin that a finding about it needs. */
public record Located(String model, Ref ref, Optional<String> storey, Optional<Origin> origin) {
    /** Reads some instances of a model, by STEP id. An id that the model lacks is left out. */
    public static Map<Long, Located> read(ModelSource source, Collection<Long> stepIds) {
        Map<Long, Located> found = new HashMap<>();
        try (Instances instances = Openable.open(source)) {
            ObjectRules rules = new ObjectRules(instances);
            for (Instance instance : instances.withStepIds(stepIds.stream()
                    .mapToLong(Long::longValue)
                    .distinct()
                    .sorted()
                    .toArray())) {
                found.put(instance.stepId(), of(source.model().name(), instance, rules));
            }
            instances.requireUnchanged();
        }
        return found;
    }

    private static Located of(String model, Instance instance, ObjectRules rules) {
        if (!instance.isA("IfcProduct")) {
            return new Located(model, Refs.of(instance), Optional.empty(), Optional.empty());
        }
        return new Located(
                model,
                Refs.of(instance),
                rules.locations().storey(instance).map(Ref::label),
                rules.placements()
                        .of(instance)
                        .map(frame -> new Origin(
                                frame.at().x(), frame.at().y(), frame.at().z())));
    }

    public Subject subject(Mark mark) {
        return new Subject(model, ref, mark, origin);
    }
}
