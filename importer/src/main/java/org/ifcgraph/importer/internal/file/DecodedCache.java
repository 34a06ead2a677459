package org.ifcgraph.importer.internal.file;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.step.HeldText;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/**
 * Decodes instances, and keeps those that were used last, by the size of their text. A long relationship is kept for
 * good: each of its members leads back to it, so to decode it again would take time in the square of their number.
 */
final class DecodedCache {
    private static final int OVERHEAD = 256;
    private static final int LONG_RELATIONSHIP = 2048;

    private record Entry(DecodedInstance decoded, long weight) {}

    private final Mapping mapping;
    private final long budget;
    private final HeldText.Reader reader;
    private final Map<Integer, Entry> recent = new LinkedHashMap<>(1024, 0.75f, true);
    private final Map<Integer, DecodedInstance> relationships = new HashMap<>();
    private long weight;
    private long heaviest;
    private int lastRecord;
    private @Nullable DecodedInstance last;

    DecodedCache(Mapping mapping, HeldText text, long budget) {
        this.budget = budget;
        this.mapping = mapping;
        this.reader = text.reader();
    }

    /** Readers ask one instance for several attributes in a row. */
    DecodedInstance get(int record) {
        if (last == null || record != lastRecord) {
            last = find(record);
            lastRecord = record;
        }
        return last;
    }

    private DecodedInstance find(int record) {
        Integer key = record;
        Entry entry = recent.get(key);
        DecodedInstance decoded = entry != null ? entry.decoded() : relationships.get(key);
        if (decoded == null) {
            decoded = new DecodedInstance(mapping.map(record, reader.read(record)), mapping);
            Entity entity = mapping.entityOf(record);
            if (reader.length() > LONG_RELATIONSHIP && entity != null && entity.isA("IfcRelationship")) {
                relationships.put(key, decoded);
            } else {
                keep(key, new Entry(decoded, (long) reader.length() + OVERHEAD));
            }
        }
        return decoded;
    }

    private void keep(Integer record, Entry entry) {
        recent.put(record, entry);
        weight += entry.weight();
        // One instance that is larger than the budget must not push out all the others.
        heaviest = Math.max(heaviest, entry.weight());
        for (Iterator<Entry> eldest = recent.values().iterator(); weight > budget + heaviest; eldest.remove()) {
            weight -= eldest.next().weight();
        }
    }

    void clear() {
        recent.clear();
        relationships.clear();
        weight = 0;
        last = null;
    }
}
