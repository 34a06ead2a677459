package org.ifcgraph.importer.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the size of a property value in bytes, so that a transaction can be bounded by its size. Neo4j's own
 * {@code estimatedHeapUsage()} cannot serve, because it assumes that every member of an array is as long as the first.
 */
public final class ValueSize {
    /** The reference and header of one member of a list. */
    private static final int MEMBER_BYTES = 8;

    private ValueSize() {}

    /** Counts text as UTF-8. A single number or boolean counts as nothing. */
    public static long of(@Nullable Object value) {
        if (value instanceof String text) {
            return text.getBytes(UTF_8).length;
        }
        if (value instanceof Object[] members) {
            return of(Arrays.asList(members));
        }
        if (value instanceof List<?> members) {
            return members.stream()
                    .mapToLong(member -> MEMBER_BYTES + of(member))
                    .sum();
        }
        return value != null && value.getClass().isArray() ? (long) MEMBER_BYTES * Array.getLength(value) : 0;
    }
}
