package org.ifcgraph.clash.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.clash.Clashes;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.IfcShapes;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.geometry.shared.proximity.Bodies;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/** Reads the elements of one model that a test compares. */
final class ElementReader {
    private ElementReader() {}

    /** @param notChecked receives the elements whose shape cannot be made */
    static List<Element> read(
            int position, ModelSource source, IfcShapes shapes, Scope scope, List<Clashes.NotChecked> notChecked) {
        String name = source.model().name();
        try (Instances instances = Openable.open(source)) {
            long[] physical = Bodies.physical(instances);
            long[] sideA = scope.sideA()
                    .map(chosen -> side(chosen.stepIds(name), physical, instances))
                    .orElse(physical);
            long[] sideB = scope.sideB()
                    .map(chosen -> side(chosen.stepIds(name), physical, instances))
                    .orElse(physical);
            long[] wanted = LongStream.concat(Arrays.stream(sideA), Arrays.stream(sideB))
                    .distinct()
                    .sorted()
                    .toArray();
            Map<Long, Shape> made = new LinkedHashMap<>();
            try (Stream<Shape> all = shapes.withStepIds(wanted)) {
                all.forEach(shape -> {
                    if (!shape.parts().isEmpty()) {
                        made.put(shape.ref().stepId(), shape);
                    } else if (shape.volume().isEmpty()) {
                        shape.problem()
                                .ifPresent(problem -> notChecked.add(new Clashes.NotChecked(
                                        List.of(new Clash.Side(name, shape.ref())),
                                        "its shape cannot be made: " + problem)));
                    }
                });
            }
            List<Element> elements = new ArrayList<>();
            for (Instance instance : instances.withStepIds(
                    made.keySet().stream().mapToLong(Long::longValue).toArray())) {
                long stepId = instance.stepId();
                elements.add(new Element(
                        position,
                        name,
                        instance,
                        requireNonNull(made.get(stepId)),
                        has(sideA, stepId),
                        has(sideB, stepId)));
            }
            instances.requireUnchanged();
            return elements;
        }
    }

    /** A general selection such as IfcProduct leaves out spaces and openings. A selection of nothing else includes them. */
    private static long[] side(long[] selected, long[] physical, Instances instances) {
        long[] all = Bodies.withParts(instances, selected);
        long[] physicalOnes =
                Arrays.stream(all).filter(stepId -> has(physical, stepId)).toArray();
        return physicalOnes.length > 0 ? physicalOnes : all;
    }

    private static boolean has(long[] sorted, long stepId) {
        return Arrays.binarySearch(sorted, stepId) >= 0;
    }
}
