package org.ifcgraph.plugin;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** A thread-safe cache that keeps a fixed number of the most recently used values. */
final class Cache<K, V> {
    private final int capacity;
    private final Map<K, V> entries = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true));

    Cache(int capacity) {
        this.capacity = capacity;
    }

    /** A missing value is made outside the lock, so that no query waits for another's compilation. */
    V get(K key, Supplier<V> make) {
        V known = entries.get(key);
        if (known != null) {
            return known;
        }
        V made = make.get();
        synchronized (entries) {
            entries.put(key, made);
            if (entries.size() > capacity) {
                entries.remove(entries.keySet().iterator().next());
            }
        }
        return made;
    }
}
