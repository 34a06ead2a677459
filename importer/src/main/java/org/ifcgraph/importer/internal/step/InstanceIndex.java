package org.ifcgraph.importer.internal.step;

import java.util.Arrays;
import java.util.BitSet;
import org.ifcgraph.importer.Warning;

/**
 * The few primitives that are kept for each record of a file: its id, entity, line and place. Records count from 0 in file
 * order. Where an id is repeated, the last record has it.
 */
public final class InstanceIndex {
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] ids = new long[1024];
    private int[] lines = new int[1024];
    private short[] entities = new short[1024];

    /** The low half of each record's offset in the text, which is enough within a block. */
    private int[] offsets = new int[1024];

    private final BitSet superseded = new BitSet();
    private int size;
    private long highest;

    /** Record numbers plus one: by id where ids are dense, else by a hash of it. */
    private int[] slots = {};

    private int hashShift;

    /** Where ids are sparse but ascend, the first record of each bucket of ids. Records near each other then stay so in memory. */
    private int[] buckets = {};

    private int bucketShift;
    private boolean ascending = true;

    void add(long stepId, int entity, long line, long offset) {
        if (size == ids.length) {
            if (size >= ReaderLimits.INSTANCES) {
                throw SyntaxError.fileLimit("the number of instances", ReaderLimits.INSTANCES);
            }
            resize(Math.min(ReaderLimits.INSTANCES, size + size / 2));
        }
        ascending &= size == 0 || stepId > highest;
        ids[size] = stepId;
        lines[size] = (int) line;
        offsets[size] = (int) offset;
        entities[size++] = (short) entity;
        highest = Math.max(highest, stepId);
    }

    private void resize(int capacity) {
        ids = Arrays.copyOf(ids, capacity);
        lines = Arrays.copyOf(lines, capacity);
        offsets = Arrays.copyOf(offsets, capacity);
        entities = Arrays.copyOf(entities, capacity);
    }

    /** Builds the look-up once all records are in. */
    void seal(Warnings warnings) {
        resize(size);
        boolean dense = highest < Math.min(6L * size + 1024, Integer.MAX_VALUE - 8);
        if (ascending && !dense && size > 0) {
            fillBuckets();
            return;
        }
        slots = new int[dense ? (int) highest + 1 : Integer.highestOneBit(size) * 4];
        hashShift = dense ? 0 : Long.numberOfLeadingZeros(slots.length - 1L);
        for (int record = 0; record < size; record++) {
            int slot = slot(ids[record]);
            int earlier = slots[slot] - 1;
            if (earlier >= 0) {
                superseded.set(earlier);
                warnings.add(
                        Warning.Kind.REPEATED_ID,
                        line(record),
                        ids[record],
                        "it is also defined on line " + line(earlier));
            }
            slots[slot] = record + 1;
        }
    }

    private void fillBuckets() {
        while (highest >>> bucketShift > size) {
            bucketShift++;
        }
        buckets = new int[(int) (highest >>> bucketShift) + 2];
        for (int record = 0; record < size; record++) {
            buckets[(int) (ids[record] >>> bucketShift) + 1]++;
        }
        for (int bucket = 1; bucket < buckets.length; bucket++) {
            buckets[bucket] += buckets[bucket - 1];
        }
    }

    private int slot(long stepId) {
        if (hashShift == 0) {
            return (int) stepId;
        }
        int slot = (int) ((stepId * SPREAD) >>> hashShift);
        while (slots[slot] != 0 && ids[slots[slot] - 1] != stepId) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** The record that has this id, or -1. */
    public int find(long stepId) {
        if (stepId > highest) {
            return -1;
        }
        if (buckets.length == 0) {
            return slots[slot(stepId)] - 1;
        }
        int bucket = (int) (stepId >>> bucketShift);
        return stepId < 0 ? -1 : Math.max(-1, Arrays.binarySearch(ids, buckets[bucket], buckets[bucket + 1], stepId));
    }

    public int size() {
        return size;
    }

    public long stepId(int record) {
        return ids[record];
    }

    public long line(int record) {
        return Integer.toUnsignedLong(lines[record]);
    }

    /** How far the record starts after an offset in the text that is less than 2 GB before it. */
    int startAfter(int record, long offset) {
        return offsets[record] - (int) offset;
    }

    /** The record's entity, as an index into {@link StepFile#entityNames()}. */
    public int entity(int record) {
        return entities[record];
    }

    /** Whether a later record has the same id. */
    public boolean isSuperseded(int record) {
        return superseded.get(record);
    }
}
