package org.ifcgraph.cypher.shared.statement;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what either of Neo4j's APIs returns into the values that a {@link Row} holds. */
public abstract class RowValues {

    protected RowValues() {}

    /** Converts a value whose class is specific to one of the APIs. */
    protected abstract @Nullable Object other(Object value);

    public final @Nullable Object plain(@Nullable Object value) {
        if (value == null
                || value instanceof String
                || value instanceof Long
                || value instanceof Double
                || value instanceof Boolean) {
            return value;
        }
        if (value instanceof Float number) {
            return number.doubleValue();
        }
        if (value instanceof Number number) {
            return number.longValue();
        }
        if (value instanceof Character character) {
            return character.toString();
        }
        if (value instanceof Collection<?> members) {
            return list(members);
        }
        if (value instanceof Map<?, ?> entries) {
            return map(entries);
        }
        if (value instanceof byte[] bytes) {
            return new ByteList(bytes);
        }
        if (value.getClass().isArray()) {
            List<@Nullable Object> members = new ArrayList<>(Array.getLength(value));
            for (int i = 0; i < Array.getLength(value); i++) {
                members.add(plain(Array.get(value, i)));
            }
            return members;
        }
        return other(value);
    }

    public final List<@Nullable Object> list(Iterable<?> members) {
        List<@Nullable Object> plain = new ArrayList<>();
        members.forEach(member -> plain.add(plain(member)));
        return plain;
    }

    public final Map<String, @Nullable Object> map(Map<?, ?> entries) {
        Map<String, @Nullable Object> plain = new LinkedHashMap<>();
        entries.forEach((key, value) -> plain.put(String.valueOf(key), plain(value)));
        return plain;
    }
}
