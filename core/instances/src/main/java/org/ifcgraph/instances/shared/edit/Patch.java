package org.ifcgraph.instances.shared.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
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
            return appendTo(new StringBuilder(), stepId).toString();
        }

        /** Appends that text. The entity of a complex instance is the names of its parts joined by "+", with a list of values for each part. */
        public StringBuilder appendTo(StringBuilder text, long stepId) {
            String keyword = entity.toUpperCase(Locale.ROOT);
            text.append('#').append(stepId).append('=');
            if (!keyword.contains("+")
                    || parts().size() != values.size()
                    || !values.stream().allMatch(StepValue.Items.class::isInstance)) {
                StepText.append(text.append(keyword), new StepValue.Items(values));
                return text.append(';');
            }
            text.append('(');
            for (int i = 0; i < values.size(); i++) {
                StepText.append(text.append(parts().get(i)), values.get(i));
            }
            return text.append(");");
        }

        private List<String> parts() {
            return List.of(entity.toUpperCase(Locale.ROOT).split("\\+"));
        }

        /** An instance of an entity with none of its values. */
        public static Line empty(String entity) {
            Line bare = new Line(entity, List.of());
            return entity.contains("+")
                    ? new Line(entity, Collections.nCopies(bare.parts().size(), new StepValue.Items(List.of())))
                    : bare;
        }

        /** The STEP ids that it refers to. */
        public LongStream references() {
            return values.stream().flatMapToLong(Patch::references);
        }

        /** The content of the instances that have these STEP ids, by id. They are read in pages. */
        public static Map<Long, Line> allOf(Instances instances, long[] stepIds) {
            Map<Long, Line> lines = new HashMap<>();
            instances.withStepIds(stepIds).forEach(instance -> lines.put(instance.stepId(), of(instance)));
            return lines;
        }

        public static Line of(Instance instance) {
            return of(instance.ifcType(), instance.stepRecord());
        }

        public static Line of(String entity, StepRecord record) {
            List<StepValue> values = new ArrayList<>();
            for (int i = 0, size = record.size(); i < size; i++) {
                values.add(record.get(i));
            }
            return new Line(entity, values);
        }
    }

    /** A patch that changes nothing so far. */
    public static Patch none() {
        return new Patch(new TreeMap<>(), new TreeSet<>());
    }

    /** One patch with the effect of this patch and then another. */
    public Patch then(Patch next) {
        Patch both = new Patch(new TreeMap<>(written), new TreeSet<>(removed));
        both.written.keySet().removeAll(next.removed);
        both.written.putAll(next.written);
        both.removed.removeAll(next.written.keySet());
        both.removed.addAll(next.removed);
        return both;
    }

    /** Whether it adds, changes or deletes this instance. */
    public boolean touches(long stepId) {
        return written.containsKey(stepId) || removed.contains(stepId);
    }

    /** The STEP ids of the instances that it adds, changes or deletes. */
    public long[] touched() {
        return Stream.concat(written.keySet().stream(), removed.stream())
                .mapToLong(Long::longValue)
                .toArray();
    }

    public boolean isEmpty() {
        return written.isEmpty() && removed.isEmpty();
    }

    /** The STEP ids that a value refers to, at any depth. */
    public static LongStream references(StepValue value) {
        LongStream.Builder found = LongStream.builder();
        forEachReference(value, found);
        return found.build();
    }

    /** Gives the STEP ids that a value refers to, at any depth. */
    public static void forEachReference(StepValue value, LongConsumer found) {
        if (value instanceof StepValue.Reference reference) {
            found.accept(reference.stepId());
        } else if (value instanceof StepValue.Items items) {
            items.members().forEach(member -> forEachReference(member, found));
        } else if (value instanceof StepValue.Typed typed) {
            forEachReference(typed.value(), found);
        }
    }
}
