package org.ifcgraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One row of a result. Its values are null, {@link Boolean}, {@link Long}, {@link Double}, {@link String}, {@code
 * java.time} values, {@link Node}, {@link Relationship}, and lists and maps of those. A path is the list of its nodes
 * and relationships.
 *
 * @param columns the names of the columns
 * @param values a value for each column
 */
public record Row(List<String> columns, List<@Nullable Object> values) {

    /** A node in a result. */
    public record Node(String elementId, List<String> labels, Map<String, @Nullable Object> properties) {}

    /** A relationship in a result. */
    public record Relationship(
            String elementId, String type, String startId, String endId, Map<String, @Nullable Object> properties) {}

    /** The value in a column. */
    public @Nullable Object get(String column) {
        int index = columns.indexOf(column);
        if (index < 0) {
            throw new IllegalArgumentException("No column '" + column + "' among " + columns);
        }
        return values.get(index);
    }

    /** The string in a column that is never null. */
    public String string(String column) {
        return (String) requireNonNull(get(column), column);
    }

    /** The integer in a column that is never null. */
    public long integer(String column) {
        return (Long) requireNonNull(get(column), column);
    }

    /** The list in a column that is never null. */
    public List<?> list(String column) {
        return (List<?>) requireNonNull(get(column), column);
    }
}
