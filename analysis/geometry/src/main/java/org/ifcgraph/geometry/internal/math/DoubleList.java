package org.ifcgraph.geometry.internal.math;

import java.util.Arrays;

/** A list of doubles that are not boxed. */
public final class DoubleList {
    private double[] values;
    private int size;

    public DoubleList(int capacity) {
        values = new double[Math.max(4, capacity)];
    }

    public void add(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void add(double x, double y) {
        add(x);
        add(y);
    }

    public void add(double x, double y, double z) {
        add(x);
        add(y);
        add(z);
    }

    public double get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
