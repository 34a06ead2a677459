package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;

/** Creates, orders and describes references to instances. */
public final class Refs {
    /** The order used to break ties. Unlike STEP ids, GlobalIds stay the same when a model is exported again. */
    static final Comparator<Instance> STABLE = Comparator.<Instance, String>comparing(
                    instance -> requireNonNullElse(instance.text(Names.GLOBAL_ID), ""))
            .thenComparingLong(Instance::stepId);

    private static final int MAX_LISTED = 12;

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

    /** An instance as a message names it, such as {@code 'Lobby' (#12)}. The entity stands in for a missing Name. */
    public static String named(Ref ref) {
        return ref.name()
                        .filter(name -> !name.isBlank())
                        .map(name -> "'" + name + "'")
                        .orElse(ref.ifcType()) + " (#" + ref.stepId() + ")";
    }

    /** A list for a message: the first few items, and how many more there are. */
    public static String listed(Collection<?> items) {
        return items.stream()
                        .limit(MAX_LISTED)
                        .map(item -> item instanceof Ref ref ? named(ref) : item.toString())
                        .collect(Collectors.joining(", "))
                + (items.size() > MAX_LISTED ? " and " + (items.size() - MAX_LISTED) + " more" : "");
    }
}
