package org.ifcgraph.importer.internal.enrich;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * The record, on a node, of which of its properties and relationships are shortcuts: one hash for each, of its name and
 * its value. So what a user has set is never ours, even under a key that was. The hashes are part of the graph format.
 */
public final class ShortcutHashes {
    /** The property that holds the record. A node with no shortcuts lacks it. */
    public static final String KEY = Names.DERIVED_HASHES;

    private static final long PRIME = 0x100000001b3L;

    private ShortcutHashes() {}

    static long of(String key, @Nullable Object value) {
        return add(add(1, key), value);
    }

    static long of(Shortcuts.Edge edge) {
        long properties = 0;
        for (Map.Entry<String, Object> property : edge.properties().entrySet()) {
            properties += of(property.getKey(), property.getValue());
        }
        return mix(mix(add(2, edge.type()), edge.toStepId()), properties);
    }

    /** A value hashes alike as it is written and as either of Neo4j's APIs gives it back. */
    private static long add(long seed, @Nullable Object value) {
        long hash = seed;
        if (value instanceof String text) {
            for (byte each : text.getBytes(UTF_8)) {
                hash = (hash ^ (each & 0xff)) * PRIME;
            }
            return mix(hash, 's');
        }
        if (value instanceof Double number) {
            return mix(mix(hash, 'd'), Double.doubleToLongBits(number));
        }
        if (value instanceof Number number && !(value instanceof Float)) {
            return mix(mix(hash, 'l'), number.longValue());
        }
        if (value instanceof Boolean truth) {
            return mix(hash, truth ? 't' : 'f');
        }
        if (value instanceof Shortcuts.Point point) {
            return add(mix(hash, 'p'), List.of(point.x(), point.y(), point.z()));
        }
        if (value instanceof List<?> members) {
            for (Object member : members) {
                hash = add(hash, member);
            }
            return mix(hash, 'a');
        }
        if (value != null && value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value); i++) {
                hash = add(hash, Array.get(value, i));
            }
            return mix(hash, 'a');
        }
        // No shortcut is of any other type.
        return mix(hash, '?');
    }

    private static long mix(long hash, long more) {
        long mixed = (Long.rotateLeft(hash * PRIME, 23) ^ more) * 0x9e3779b97f4a7c15L;
        return mixed ^ (mixed >>> 29);
    }

    /** Tells, of a node with these properties, which ones are shortcuts. */
    public static Predicate<String> recordedIn(Map<String, ?> properties) {
        long[] recorded = read(properties.get(KEY));
        return key -> recorded.length > 0 && Arrays.binarySearch(recorded, of(key, properties.get(key))) >= 0;
    }

    /** The hashes in a record, sorted. */
    public static long[] read(@Nullable Object stored) {
        LongStream hashes = stored instanceof long[] array
                ? Arrays.stream(array)
                : stored instanceof List<?> list
                        ? list.stream().filter(Long.class::isInstance).mapToLong(Long.class::cast)
                        : LongStream.empty();
        return hashes.sorted().toArray();
    }
}
