package org.ifcgraph.resolver.internal.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.ifcgraph.IfcGraphException;

/** Finds which constraints a model assigns to which objects. */
public final class ConstraintAssignments {
    private final InstanceCache model;
    private final Map<Long, Set<Long>> objects = new TreeMap<>();
    private final Map<Long, List<Long>> expectations = new HashMap<>();

    public ConstraintAssignments(InstanceCache model) {
        this.model = model;
        for (CachedInstance tie : model.all("IfcRelAssociatesConstraint")) {
            tie.ids("RelatingConstraint").forEach(constraint -> tie(constraint, tie.ids("RelatedObjects")));
        }
        Set<Long> associated = within(objects.keySet());
        for (CachedInstance tie : model.all("IfcResourceConstraintRelationship")) {
            for (CachedInstance constraint : model.fetch(tie.ids("RelatingConstraint"))) {
                // Parametric models leave DataValue unset, and tie the value that drives an object's shape to the
                // metric.
                if (associated.contains(constraint.stepId())
                        && constraint.isA("IfcMetric")
                        && !hasDataValue(constraint)) {
                    expectations
                            .computeIfAbsent(constraint.stepId(), any -> new ArrayList<>())
                            .addAll(tie.ids("RelatedResourceObjects"));
                } else {
                    tie(constraint.stepId(), tie.ids("RelatedResourceObjects"));
                }
            }
        }
        for (CachedInstance tie : model.all("IfcPropertyConstraintRelationship")) {
            tie.ids("RelatingConstraint").forEach(constraint -> tie(constraint, tie.ids("RelatedProperties")));
        }
    }

    private void tie(long constraint, List<Long> tied) {
        objects.computeIfAbsent(constraint, any -> new TreeSet<>()).addAll(tied);
    }

    static boolean hasDataValue(CachedInstance metric) {
        return !metric.ids("DataValue").isEmpty()
                || !metric.values("DataValue").isEmpty()
                || metric.instance().dangles("DataValue");
    }

    /** These constraints, and those nested in them. */
    private Set<Long> within(Collection<Long> constraints) {
        Set<Long> found = new HashSet<>(constraints);
        for (List<Long> level = List.copyOf(constraints); !level.isEmpty(); ) {
            level = model.fetch(level).stream()
                    .flatMap(each -> each.ids("BenchmarkValues").stream())
                    .filter(found::add)
                    .toList();
        }
        return found;
    }

    /** The constrained objects' ids, by their constraint's id. */
    Map<Long, Set<Long>> objects() {
        return objects;
    }

    /** The resources that stand in for a metric's DataValue. */
    List<CachedInstance> expectations(CachedInstance metric) {
        return model.fetch(expectations.getOrDefault(metric.stepId(), List.of()));
    }

    public List<Long> subjectsOfChain(long reference) {
        List<Long> subjects = objects.entrySet().stream()
                .filter(tie -> model.fetch(within(List.of(tie.getKey()))).stream()
                        .anyMatch(each -> each.ids("ReferencePath").contains(reference)))
                .flatMap(tie -> tie.getValue().stream())
                .distinct()
                .toList();
        if (subjects.isEmpty()) {
            throw new IfcGraphException(
                    "The chain at #" + reference
                            + " does not start with a type and constrains no object, so it needs roots. Name them with --from.");
        }
        return subjects;
    }
}
