package org.ifcgraph.validation.internal.value;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** Writes a value for a message. Long strings and collections are shortened. */
public final class ValueText {
    private static final int MAX_CHARACTERS = 60;
    private static final int MAX_MEMBERS = 6;
    private static final int MAX_DEPTH = 2;

    private ValueText() {}

    public static String of(Value value) {
        return of(value, 0);
    }

    private static String of(Value any, int depth) {
        Value value = Value.plain(any);
        if (value instanceof Value.Int integer) {
            return String.valueOf(integer.value());
        }
        if (value instanceof Value.Real real) {
            return number(real.value());
        }
        if (value instanceof Value.Text text) {
            return "'" + shortened(text.value()) + "'";
        }
        if (value instanceof Value.Binary binary) {
            return "\"" + shortened(binary.digits()) + "\"";
        }
        if (value instanceof Value.Literal literal) {
            return shortened(literal.name());
        }
        if (value instanceof Value.Aggregate aggregate) {
            return members(aggregate.members(), MAX_MEMBERS, depth);
        }
        if (value instanceof EntityValue entity) {
            return entity.stepId() == EntityValue.NO_STEP_ID
                    ? entity.types().name() + " " + attributes(entity, depth)
                    : entity.types().name() + " #" + entity.stepId();
        }
        return value instanceof Logical logical ? logical.name() : "not set";
    }

    /** The explicit attributes in brackets. An only attribute that is a collection needs no second pair. */
    public static String attributes(EntityValue entity) {
        return attributes(entity, 0);
    }

    private static String attributes(EntityValue entity, int depth) {
        List<Value> values =
                entity.explicitAttributes().stream().map(entity::attribute).toList();
        return values.size() == 1 && Value.plain(values.get(0)) instanceof Value.Aggregate only
                ? members(only.members(), MAX_MEMBERS, depth)
                : members(values, values.size(), depth);
    }

    private static String members(List<Value> members, int most, int depth) {
        if (depth >= MAX_DEPTH) {
            return "(...)";
        }
        String rest = members.size() > most ? " and " + (members.size() - most) + " more" : "";
        return members.stream()
                .limit(most)
                .map(member -> of(member, depth + 1))
                .collect(joining(", ", "(", rest + ")"));
    }

    private static String number(double value) {
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** The start of a text, without control characters. */
    public static String shortened(String text) {
        String start = text.codePointCount(0, text.length()) > MAX_CHARACTERS
                ? text.substring(0, text.offsetByCodePoints(0, MAX_CHARACTERS)) + "..."
                : text;
        StringBuilder printable = new StringBuilder();
        start.codePoints().forEach(c -> printable.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return printable.toString();
    }
}
