package org.ifcgraph.editor.internal.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.instances.shared.AnyReferrers;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Schema;

/** Counts the objects that use an instance, and that an edit of it would therefore affect. */
final class Sharers {
    private final AnyReferrers referrers;
    private final Map<Long, Set<Long>> known = new HashMap<>();

    Sharers(Schema schema) {
        this.referrers = new AnyReferrers(schema);
    }

    /** The STEP ids of the objects that use an instance, directly, through other resources or through their type. */
    Set<Long> of(Instance instance) {
        return known.computeIfAbsent(instance.stepId(), any -> search(instance));
    }

    private Set<Long> search(Instance start) {
        Set<Long> objects = new HashSet<>();
        Set<Instance> seen = new HashSet<>(Set.of(start));
        Deque<Instance> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty()) {
            for (Instance user : users(pending.remove())) {
                if (user.isA("IfcObject") || user.isA("IfcContext")) {
                    objects.add(user.stepId());
                } else if (seen.add(user)) {
                    pending.add(user);
                }
            }
        }
        return objects;
    }

    /** A relationship gives what it relates to the objects on its other side. */
    private List<Instance> users(Instance instance) {
        if (instance.isA("IfcRelationship")) {
            return requireNonNull(instance.entity()).attributes().stream()
                    .filter(attribute -> attribute.name().startsWith("Related"))
                    .flatMap(attribute -> instance.targets(attribute.name()).stream())
                    .toList();
        }
        return referrers.of(instance).stream()
                .filter(each -> !(each.instance().isA("IfcRelationship")
                        && each.attribute().startsWith("Related")))
                .map(AnyReferrers.Referrer::instance)
                .toList();
    }
}
