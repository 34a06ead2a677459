package org.ifcgraph.geometry.internal.product;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** What was made last, up to a total weight. Any number of threads may share it, and losing an entry costs only time. */
final class LruCache<K, V> {
    private final long capacity;
    private final ToLongFunction<V> weight;
    private final Map<K, V> entries = new LinkedHashMap<>(64, 0.75f, true);
    private long total;

    LruCache(long capacity, ToLongFunction<V> weight) {
        this.capacity = capacity;
        this.weight = weight;
    }

    synchronized @Nullable V get(K key) {
        return entries.get(key);
    }

    /** Gives the value that is kept, which is another thread's if that was first. */
    synchronized V keep(K key, V value) {
        V earlier = entries.putIfAbsent(key, value);
        if (earlier != null) {
            return earlier;
        }
        total += weight.applyAsLong(value);
        for (Iterator<V> eldest = entries.values().iterator();
                total > capacity && entries.size() > 1;
                eldest.remove()) {
            total -= weight.applyAsLong(eldest.next());
        }
        return value;
    }
}
