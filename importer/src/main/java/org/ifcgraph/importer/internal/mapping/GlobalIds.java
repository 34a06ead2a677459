package org.ifcgraph.importer.internal.mapping;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.step.InstanceIndex;
import org.ifcgraph.importer.internal.step.Warnings;

/** Finds repeated GlobalIds by a 64-bit hash of each, so that none has to be kept. */
final class GlobalIds {
    private long[] hashes = new long[256];
    private int[] records = new int[256];
    private int size;

    void add(String globalId, int record) {
        long hash = 0xCBF29CE484222325L;
        for (int i = 0; i < globalId.length(); i++) {
            hash = (hash ^ globalId.charAt(i)) * 0x100000001B3L;
        }
        add(hash, record);
    }

    private synchronized void add(long hash, int record) {
        if (size == hashes.length) {
            hashes = Arrays.copyOf(hashes, 2 * size);
            records = Arrays.copyOf(records, 2 * size);
        }
        hashes[size] = hash;
        records[size++] = record;
    }

    synchronized void reportRepeats(InstanceIndex index, Warnings warnings) {
        long[] sorted = Arrays.copyOf(hashes, size);
        Arrays.sort(sorted);
        long[] repeated = IntStream.range(1, size)
                .filter(i -> sorted[i] == sorted[i - 1])
                .mapToLong(i -> sorted[i])
                .toArray();
        int[] first = new int[repeated.length];
        Arrays.fill(first, Integer.MAX_VALUE);
        for (int i = 0; i < size; i++) {
            int group = Arrays.binarySearch(repeated, hashes[i]);
            if (group >= 0) {
                first[group] = Math.min(first[group], records[i]);
            }
        }
        for (int i = 0; i < size; i++) {
            int group = Arrays.binarySearch(repeated, hashes[i]);
            if (group >= 0 && first[group] != records[i]) {
                warnings.add(
                        Warning.Kind.REPEATED_GLOBAL_ID,
                        index.line(records[i]),
                        index.stepId(records[i]),
                        "#" + index.stepId(first[group]) + " on line " + index.line(first[group]) + " has the same");
            }
        }
    }
}
