package org.ifcgraph.instances.shared.edit;

import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.StepRecord;

/**
 * Changes to the instances of a model.
 *
 * @param written the instances that are added or changed, by STEP id
 * @param removed the STEP ids of the instances that are deleted
 */
public record Patch(SortedMap<Long, Line> written, SortedSet<Long> removed) {
    /** The content of one instance. */
    public record Line(String entity, List<StepValue> values) {
        /** Its text in a file, without a line break. */
        public String text(long stepId) {
            return "#" + stepId + "=" + entity.toUpperCase(Locale.ROOT) + StepText.of(new StepValue.Items(values))
                    + ";";
        }

        /** The STEP ids that it refers to. */
        public LongStream references() {
            return values.stream().flatMapToLong(Patch::references);
        }

        public static Line of(Instance instance) {
            StepRecord values = instance.stepRecord();
            return new Line(
                    instance.ifcType(),
                    IntStream.range(0, values.size()).mapToObj(values::get).toList());
        }
    }

    public boolean isEmpty() {
        return written.isEmpty() && removed.isEmpty();
    }

    /** The STEP ids that a value refers to, at any depth. */
    public static LongStream references(StepValue value) {
        LongStream.Builder found = LongStream.builder();
        collect(value, found);
        return found.build();
    }

    private static void collect(StepValue value, LongConsumer found) {
        if (value instanceof StepValue.Reference reference) {
            found.accept(reference.stepId());
        } else if (value instanceof StepValue.Items items) {
            items.members().forEach(member -> collect(member, found));
        } else if (value instanceof StepValue.Typed typed) {
            collect(typed.value(), found);
        }
    }
}
