package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;

/** Which products have a body that can clash or be near another, and what belongs to that body. */
public final class Bodies {
    private Bodies() {}

    /** The STEP ids of the physical elements, in ascending order. Openings, spaces and virtual elements are not among them. */
    public static long[] physical(Instances instances) {
        long[] others = instances.stepIds(List.of("IfcFeatureElement", "IfcVirtualElement"));
        return Arrays.stream(instances.stepIds(List.of("IfcElement", "IfcProxy")))
                .filter(stepId -> Arrays.binarySearch(others, stepId) < 0)
                .toArray();
    }

    /** The STEP ids of some products, and of the parts of those that are elements, at any depth and in ascending order. */
    public static long[] withParts(Instances instances, long... stepIds) {
        Set<Long> found = new TreeSet<>();
        Deque<Instance> pending = new ArrayDeque<>();
        for (Instance product : instances.withStepIds(stepIds)) {
            pending.add(product);
            while (!pending.isEmpty()) {
                Instance next = pending.remove();
                if (found.add(next.stepId()) && next.isA("IfcElement")) {
                    next.referrers("IfcRelAggregates", "RelatingObject")
                            .forEach(parts -> pending.addAll(parts.targets("RelatedObjects")));
                }
            }
        }
        return found.stream().mapToLong(Long::longValue).toArray();
    }
}
