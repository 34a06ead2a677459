package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeCodec;
import org.ifcgraph.cypher.shared.value.References;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.jspecify.annotations.Nullable;

/** The record of a stored instance. Each attribute is decoded, and its references are followed, on first use. */
final class StoredRecord implements StepRecord {
    private static final int BYTES_PER_VALUE = 40;

    private record Decoded(StepValue value, Map<Long, Instance> targets) {}

    private final Instance instance;
    private final List<AttributeCodec> codecs;
    private final LongPredicate exists;
    private final @Nullable Decoded[] decoded;

    StoredRecord(Instance instance, Collection<AttributeCodec> codecs, LongPredicate exists) {
        this.instance = instance;
        this.codecs = List.copyOf(codecs);
        this.exists = exists;
        this.decoded = new Decoded[codecs.size()];
    }

    @Override
    public int size() {
        List<StepValue> extras = extras();
        if (!extras.isEmpty()) {
            return codecs.size() + extras.size();
        }
        int size = codecs.size();
        if (instance.get(Names.ATTRIBUTE_COUNT) instanceof Long written) {
            // A user may have set an attribute that the file's record was too short for.
            while (size > Math.max(0, written)
                    && get(size - 1) == codecs.get(size - 1).absent()) {
                size--;
            }
        }
        return size;
    }

    @Override
    public StepValue get(int index) {
        return index < codecs.size() ? decoded(index).value() : extras().get(index - codecs.size());
    }

    /** The values beyond the entity's attributes. An entity that the schema lacks has only these. */
    private List<StepValue> extras() {
        return instance.get(Names.EXTRA_ATTRIBUTES) instanceof String text
                        && StoredText.parse(text).orElse(null) instanceof StepValue.Items extras
                ? extras.members()
                : List.of();
    }

    @Override
    public @Nullable Instance target(int index, long stepId) {
        return decoded(index).targets().get(stepId);
    }

    private Decoded decoded(int index) {
        Decoded known = decoded[index];
        if (known == null) {
            AttributeCodec codec = codecs.get(index);
            List<Instance.Reference> references =
                    instance.references(codec.attribute().name());
            Map<Long, Instance> targets = references.isEmpty() ? Map.of() : new HashMap<>();
            List<References.Found> found = new ArrayList<>(references.size());
            for (Instance.Reference reference : references) {
                targets.put(reference.target().stepId(), reference.target());
                found.add(reference.found());
            }
            LongPredicate isThere = stepId -> targets.containsKey(stepId) || exists.test(stepId);
            known = new Decoded(StoredText.valueOf(codec, instance.properties(), found, isThere), targets);
            decoded[index] = known;
        }
        return known;
    }

    @Override
    public long bytes() {
        long bytes = 0;
        for (Object value : instance.properties().values()) {
            bytes += value instanceof String text ? text.length() : 0;
            bytes += (long) BYTES_PER_VALUE * (value instanceof List<?> list ? list.size() : 1);
        }
        return bytes;
    }
}
