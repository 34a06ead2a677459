package org.ifcgraph.plugin;

import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** A thread-safe cache that keeps the most recently used values, up to a total weight. */
final class Cache<K, V> {
    private final long capacity;
    private final ToIntFunction<V> weight;
    private final Map<K, V> entries = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));
    private long total;

    /** Keeps a fixed number of values. */
    Cache(int capacity) {
        this(capacity, value -> 1);
    }

    Cache(long capacity, ToIntFunction<V> weight) {
        this.capacity = capacity;
        this.weight = weight;
    }

    /** A missing value is made outside the lock, so that no query waits for another's work. */
    V get(K key, Supplier<V> make) {
        V known = entries.get(key);
        if (known != null) {
            return known;
        }
        V made = make.get();
        synchronized (entries) {
            total += entries.putIfAbsent(key, made) == null ? weight.applyAsInt(made) : 0;
            for (Iterator<V> oldest = entries.values().iterator(); total > capacity; oldest.remove()) {
                total -= weight.applyAsInt(oldest.next());
            }
        }
        return made;
    }
}
