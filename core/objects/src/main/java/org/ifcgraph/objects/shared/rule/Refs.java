package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;

/** Names instances. */
public final class Refs {
    /** The order that settles a tie. Unlike STEP ids, GlobalIds stay the same when a model is exported again. */
    static final Comparator<Instance> STABLE = Comparator.<Instance, String>comparing(
                    instance -> requireNonNullElse(instance.text(Names.GLOBAL_ID), ""))
            .thenComparingLong(Instance::stepId);

    private Refs() {}

    public static Ref of(Instance instance) {
        return new Ref(
                instance.stepId(),
                instance.ifcType(),
                Optional.ofNullable(instance.text(Names.GLOBAL_ID)),
                Optional.ofNullable(instance.text("Name")));
    }

    /** The instances at the far end of the relationships of one entity, each once, in the {@link #STABLE} order. */
    static List<Instance> across(Instance from, String relationship, String near, String far) {
        List<Instance> found = new ArrayList<>();
        for (Instance each : from.referrers(relationship, near)) {
            found.addAll(each.targets(far));
        }
        return found.size() < 2
                ? found
                : found.stream().distinct().sorted(STABLE).toList();
    }
}
