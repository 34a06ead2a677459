package org.ifcgraph.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CacheTest {
    @Test
    void aFullCacheForgetsTheEntryLongestUnused() {
        Cache<String, Integer> cache = new Cache<>(2);
        cache.get("a", () -> 1);
        cache.get("b", () -> 2);
        assertThat(cache.get("a", () -> -1)).isEqualTo(1);
        cache.get("c", () -> 3);
        assertThat(cache.get("a", () -> -1)).isEqualTo(1);
        assertThat(cache.get("b", () -> -2)).isEqualTo(-2);
    }
}
