package org.ifcgraph.editor.internal.part;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.objects.shared.rule.Locations;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Refs;

/** Finds the products of a storey or of a system. */
public final class PartChoice {
    private PartChoice() {}

    /** The storey itself is not among them, so that a storey with nothing on it is an empty choice. */
    public static Set<Long> onStorey(Instances instances, String name) {
        Set<Long> storeys = named(instances, "IfcBuildingStorey", "storey", name).stream()
                .map(Instance::stepId)
                .collect(Collectors.toSet());
        Locations locations = new ObjectRules(instances).locations();
        Set<Long> found = new HashSet<>();
        for (Instance product : instances.of("IfcProduct")) {
            // An opening or a port comes with its element, and must not bring an element of another storey with it.
            boolean isDependent = product.isA("IfcFeatureElement") || product.isA("IfcPort");
            if (!isDependent
                    && !storeys.contains(product.stepId())
                    && locations
                            .storey(product)
                            .filter(storey -> storeys.contains(storey.stepId()))
                            .isPresent()) {
                found.add(product.stepId());
            }
        }
        return found;
    }

    public static Set<Long> inSystem(Instances instances, String name) {
        Set<Long> found = new HashSet<>();
        Deque<Instance> pending = new ArrayDeque<>(named(instances, "IfcSystem", "system", name));
        while (!pending.isEmpty()) {
            Instance next = pending.remove();
            if (found.add(next.stepId()) && next.isA("IfcGroup")) {
                next.referrers("IfcRelAssignsToGroup", "RelatingGroup")
                        .forEach(members -> pending.addAll(members.targets("RelatedObjects")));
                next.referrers("IfcRelAggregates", "RelatingObject")
                        .forEach(parts -> pending.addAll(parts.targets("RelatedObjects")));
            }
        }
        return found;
    }

    /** All instances of that name, since each building of a site may have a storey of the same name. */
    private static List<Instance> named(Instances instances, String entity, String what, String name) {
        List<Instance> all =
                StreamSupport.stream(instances.of(entity).spliterator(), false).toList();
        List<Instance> found = all.stream()
                .filter(each -> Stream.of("Name", "LongName", "GlobalId")
                                .map(each::text)
                                .anyMatch(name::equals)
                        || name.equals("#" + each.stepId()))
                .toList();
        if (found.isEmpty()) {
            throw new IfcGraphException("Model '" + instances.model().name() + "' has no " + what + " named '" + name
                    + "'. "
                    + (all.isEmpty()
                            ? "It has none at all."
                            : "It has "
                                    + all.stream()
                                            .map(each -> "'" + Refs.of(each).label() + "'")
                                            .distinct()
                                            .collect(Collectors.joining(", "))
                                    + "."));
        }
        return found;
    }
}
