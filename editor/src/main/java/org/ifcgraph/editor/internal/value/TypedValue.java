package org.ifcgraph.editor.internal.value;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.unit.Scale;
import org.jspecify.annotations.Nullable;

/**
 * One value of a property or an attribute.
 *
 * @param type its defined type or enumeration, such as IfcLabel
 * @param value a String, Long, Double or Boolean
 */
public record TypedValue(
        String type, Object value, @Nullable Scale unit) {
    /** Values that differ by less than this share are the same value after a change of units. */
    private static final double SAME = 1e-12;

    /** A value that cannot be edited, such as a reference or a nested list, becomes the text that a table shows for it. */
    public static TypedValue of(Datum datum) {
        Object value = datum.value();
        return new TypedValue(
                datum.type(), value instanceof List<?> || value instanceof Ref ? text(value) : value, (Scale)
                        datum.unit().orElse(null));
    }

    private static String text(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().map(TypedValue::text).collect(Collectors.joining(", ", "(", ")"));
        }
        return value instanceof Ref ref ? ref.ifcType() + " #" + ref.stepId() : value.toString();
    }

    /** The value in another unit. It stays as it is if either unit is missing, or if the two cannot be converted. */
    public Object in(@Nullable Scale other) {
        return unit == null || other == null || !unit.base().equals(other.base()) ? value : unit.convert(value, other);
    }

    private boolean isSameAs(TypedValue other) {
        if (in(other.unit) instanceof Number mine && other.value instanceof Number theirs) {
            return mine.equals(theirs)
                    || Math.abs(mine.doubleValue() - theirs.doubleValue()) <= SAME * Math.abs(theirs.doubleValue());
        }
        return value.toString().equals(other.value.toString());
    }

    public static boolean areSame(List<TypedValue> some, List<TypedValue> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> some.get(i).isSameAs(others.get(i)));
    }

    /** Some values as one cell: nothing, the value, or a list of several. */
    public static Optional<Object> cell(List<TypedValue> values) {
        return values.size() > 1
                ? Optional.of(values.stream().map(TypedValue::value).toList())
                : values.stream().map(TypedValue::value).findFirst();
    }

    /** Some values as a table writes them. */
    public static String joined(List<TypedValue> values) {
        return values.stream().map(each -> each.value().toString()).collect(Collectors.joining("; "));
    }
}
