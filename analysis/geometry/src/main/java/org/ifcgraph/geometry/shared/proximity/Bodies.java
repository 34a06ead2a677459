package org.ifcgraph.geometry.shared.proximity;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;

/** Which products have a body that can clash or be near another, and what belongs to that body. */
public final class Bodies {
    private static final List<String> ELEMENTS = List.of("IfcElement", "IfcProxy");
    private static final List<String> NOT_PHYSICAL = List.of("IfcFeatureElement", "IfcVirtualElement");

    private Bodies() {}

    /** Whether a product is among the {@link #physical} ones, given a test for its entities. */
    public static boolean isPhysical(Predicate<String> isA) {
        return ELEMENTS.stream().anyMatch(isA) && NOT_PHYSICAL.stream().noneMatch(isA);
    }

    /** The STEP ids of the physical elements, in ascending order. Openings, spaces and virtual elements are not among them. */
    public static long[] physical(Instances instances) {
        long[] others = instances.stepIds(NOT_PHYSICAL);
        return Arrays.stream(instances.stepIds(ELEMENTS))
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
