package org.ifcgraph.instances.shared;

import java.util.AbstractList;
import java.util.RandomAccess;
import java.util.function.IntFunction;

/** A read-only list view of an array, which does not copy it. */
public final class ArrayView extends AbstractList<Object> implements RandomAccess {
    private final int size;
    private final IntFunction<Object> member;

    private ArrayView(int size, IntFunction<Object> member) {
        this.size = size;
        this.member = member;
    }

    /**
     * Converts a stored value to the form that {@link Instance#properties()} uses: arrays become lists, and numbers
     * become Long or Double.
     */
    public static Object of(Object value) {
        if (value instanceof String || value instanceof Long || value instanceof Double) {
            return value;
        }
        if (value instanceof double[] reals) {
            return new ArrayView(reals.length, i -> reals[i]);
        }
        if (value instanceof long[] integers) {
            return new ArrayView(integers.length, i -> integers[i]);
        }
        if (value.getClass().isArray()) {
            return new ArrayView(
                    java.lang.reflect.Array.getLength(value), i -> of(java.lang.reflect.Array.get(value, i)));
        }
        if (value instanceof Float real) {
            return real.doubleValue();
        }
        return value instanceof Number number ? (Object) number.longValue() : value;
    }

    @Override
    public Object get(int index) {
        return member.apply(index);
    }

    @Override
    public int size() {
        return size;
    }
}
