package org.ifcgraph.cypher.shared.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** Converts single values, and arrays of them, to and from Neo4j's property types. */
public final class PlainValueCodec {
    /** How the logical .U. is stored. */
    public static final String UNKNOWN = "UNKNOWN";

    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern HEX = Pattern.compile("\\p{XDigit}*");
    private static final long EXACT_IN_DOUBLE = 1L << 53;

    private PlainValueCodec() {}

    /** Whether a value is of the kind that the domain requires. An integer is accepted for a real. */
    static boolean fits(@Nullable Domain domain, StepValue value) {
        if (domain instanceof Domain.Literals literals) {
            return value instanceof StepValue.Literal literal
                    && literals.literals().contains(literal.name());
        }
        if (!(domain instanceof Domain.Plain plain)) {
            return false;
        }
        return switch (plain.type()) {
            case STRING -> value instanceof StepValue.Text;
            case BINARY -> value instanceof StepValue.Binary;
            case INTEGER -> value instanceof StepValue.Int;
            case NUMBER -> value instanceof StepValue.Int || value instanceof StepValue.Real;
            case REAL ->
                value instanceof StepValue.Real || (value instanceof StepValue.Int whole && isExact(whole.value()));
            case BOOLEAN, LOGICAL ->
                value instanceof StepValue.Literal literal
                        && (literal.name().equals("T")
                                || literal.name().equals("F")
                                || (literal.name().equals("U") && plain.type() == Type.Simple.LOGICAL));
        };
    }

    private static boolean isExact(long value) {
        return value >= -EXACT_IN_DOUBLE && value <= EXACT_IN_DOUBLE;
    }

    /**
     * The property value for a single value, whether or not it fits the domain. Null if it is not a single plain value.
     */
    public static @Nullable Object encode(@Nullable Domain domain, StepValue value) {
        if (value instanceof StepValue.Real real) {
            if (is(domain, Type.Simple.INTEGER)
                    && real.value() == Math.rint(real.value())
                    && isExact((long) real.value())) {
                return (long) real.value();
            }
            return real.value();
        }
        if (value instanceof StepValue.Text text) {
            return text.value();
        }
        if (value instanceof StepValue.Int whole) {
            if (is(domain, Type.Simple.REAL) && isExact(whole.value())) {
                return (double) whole.value();
            }
            return whole.value();
        }
        if (value instanceof StepValue.Literal literal) {
            return domain instanceof Domain.Literals ? literal.name() : logical(literal.name());
        }
        if (value instanceof StepValue.Binary binary) {
            return binary.digits();
        }
        return value instanceof StepValue.OddNumber odd ? odd.value() : null;
    }

    private static Object logical(String literal) {
        return switch (literal) {
            case "T", "TRUE" -> true;
            case "F", "FALSE" -> false;
            case "U" -> UNKNOWN;
            default -> literal;
        };
    }

    /** The values as one array. Values of different kinds become text, which {@link #restore} reads back. */
    public static Object array(List<Object> values) {
        Class<?> kind = values.isEmpty() ? String.class : values.get(0).getClass();
        for (Object value : values) {
            kind = value.getClass() == kind ? kind : String.class;
        }
        int size = values.size();
        if (kind == Double.class) {
            double[] reals = new double[size];
            for (int i = 0; i < size; i++) {
                reals[i] = (Double) values.get(i);
            }
            return reals;
        }
        if (kind == Long.class) {
            long[] integers = new long[size];
            for (int i = 0; i < size; i++) {
                integers[i] = (Long) values.get(i);
            }
            return integers;
        }
        if (kind == Boolean.class) {
            boolean[] flags = new boolean[size];
            for (int i = 0; i < size; i++) {
                flags[i] = (Boolean) values.get(i);
            }
            return flags;
        }
        String[] texts = new String[size];
        Arrays.setAll(texts, i -> values.get(i).toString());
        return texts;
    }

    /**
     * Converts an array member back to its own type, if it was stored as text because the array mixes kinds of values.
     */
    public static Object restore(@Nullable Domain domain, Object stored) {
        if (!(stored instanceof String text && domain instanceof Domain.Plain plain)) {
            return stored;
        }
        try {
            return switch (plain.type()) {
                case STRING, BINARY -> text;
                case BOOLEAN, LOGICAL ->
                    text.equals("true") || text.equals("false") ? (Object) text.equals("true") : text;
                case REAL -> (Object) Double.valueOf(text);
                case INTEGER, NUMBER ->
                    text.matches("-?\\d+") ? (Object) Long.valueOf(text) : (Object) Double.valueOf(text);
            };
        } catch (NumberFormatException e) {
            return text;
        }
    }

    /** The value that a property represents. It may not fit the domain, because a user may have set it with Cypher. */
    public static StepValue decode(@Nullable Domain domain, Object stored) {
        if (stored instanceof Double real) {
            return new StepValue.Real(real);
        }
        if (stored instanceof Long whole) {
            return is(domain, Type.Simple.REAL) && isExact(whole)
                    ? new StepValue.Real((double) whole)
                    : new StepValue.Int(whole);
        }
        if (stored instanceof Boolean flag) {
            return new StepValue.Literal(flag ? "T" : "F");
        }
        if (stored instanceof List<?> list) {
            return new StepValue.Items(
                    list.stream().map(member -> decode(domain, member)).toList());
        }
        String text = stored.toString();
        if (domain instanceof Domain.Literals && isWord(text)) {
            return new StepValue.Literal(text.toUpperCase(Locale.ROOT));
        }
        if (text.equals(UNKNOWN) && (is(domain, Type.Simple.LOGICAL) || is(domain, Type.Simple.BOOLEAN))) {
            return new StepValue.Literal("U");
        }
        return is(domain, Type.Simple.BINARY) && HEX.matcher(text).matches()
                ? new StepValue.Binary(text)
                : new StepValue.Text(text);
    }

    static boolean isWord(String text) {
        return WORD.matcher(text).matches();
    }

    private static boolean is(@Nullable Domain domain, Type.Simple type) {
        return domain instanceof Domain.Plain plain && plain.type() == type;
    }
}
