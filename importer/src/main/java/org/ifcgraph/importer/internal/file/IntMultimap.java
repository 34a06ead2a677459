package org.ifcgraph.importer.internal.file;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A map from an int to several numbers, in eight bytes for each. It is sorted at the first look-up, after all adding. */
final class IntMultimap {
    private final List<long[]> parts = new ArrayList<>();
    private long[] sorted = {};

    /** The value is not negative. */
    static long of(int key, int value) {
        return ((long) key << Integer.SIZE) | value;
    }

    synchronized void add(long[] pairs) {
        parts.add(pairs);
    }

    /** Each value once, in ascending order. */
    int[] values(int key) {
        long[] pairs = sorted();
        int found = Arrays.binarySearch(pairs, of(key, 0));
        int from = found < 0 ? -found - 1 : found;
        int to = from;
        while (to < pairs.length && pairs[to] >> Integer.SIZE == key) {
            to++;
        }
        int[] values = new int[to - from];
        for (int i = from; i < to; i++) {
            values[i - from] = (int) pairs[i];
        }
        return values;
    }

    private synchronized long[] sorted() {
        if (!parts.isEmpty()) {
            long[] all = new long[parts.stream().mapToInt(part -> part.length).sum()];
            int size = 0;
            for (long[] part : parts) {
                System.arraycopy(part, 0, all, size, part.length);
                size += part.length;
            }
            parts.clear();
            Arrays.sort(all);
            sorted = distinct(all);
        }
        return sorted;
    }

    private static long[] distinct(long[] sorted) {
        int size = 0;
        for (long pair : sorted) {
            if (size == 0 || pair != sorted[size - 1]) {
                sorted[size++] = pair;
            }
        }
        return size == sorted.length ? sorted : Arrays.copyOf(sorted, size);
    }
}
