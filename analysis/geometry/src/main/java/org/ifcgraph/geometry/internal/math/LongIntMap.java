package org.ifcgraph.geometry.internal.math;

/** A map from longs to ints that are not negative, with nothing boxed. */
public final class LongIntMap {
    public static final int ABSENT = -1;

    private long[] keys;

    /** Each value plus one, so that zero marks a free slot. */
    private int[] values;

    private int size;

    public LongIntMap(int expected) {
        keys = new long[Integer.highestOneBit(Math.max(4, expected)) * 4];
        values = new int[keys.length];
    }

    /** One key for two ints, in their order. */
    public static long pair(int first, int second) {
        return ((long) first << 32) | Integer.toUnsignedLong(second);
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) (((key ^ (key >>> 29)) * 0x9E3779B97F4A7C15L) >>> 33) & mask;
        while (values[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    public int get(long key) {
        return values[slot(key)] - 1;
    }

    public void put(long key, int value) {
        int slot = slot(key);
        size += values[slot] == 0 ? 1 : 0;
        keys[slot] = key;
        values[slot] = value + 1;
        if (2 * size > keys.length) {
            grow();
        }
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldValues = values;
        keys = new long[4 * oldKeys.length];
        values = new int[keys.length];
        for (int i = 0; i < oldKeys.length; i++) {
            if (oldValues[i] != 0) {
                int slot = slot(oldKeys[i]);
                keys[slot] = oldKeys[i];
                values[slot] = oldValues[i];
            }
        }
    }
}
