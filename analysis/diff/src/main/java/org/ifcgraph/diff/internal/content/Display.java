package org.ifcgraph.diff.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.objects.Ref;

/** Terms as people and programs get them. */
public final class Display {
    private static final MathContext DIGITS = new MathContext(14);
    private static final int DEPTH = 3;
    private static final int MEMBERS = 8;

    /** Blanks other than the space, and characters with no width. */
    private static final Pattern UNSEEN = Pattern.compile("[\\p{Zs}\\p{Cf}&&[^ ]]");

    private Display() {}

    /** A String, Long, Double or Boolean, or a list of those. Numbers are in {@link #unit}. */
    public static Object value(Term term) {
        if (term instanceof Term.Token token) {
            return token.value();
        }
        if (term instanceof Term.Real real) {
            return number(real.value(), real.measure());
        }
        if (term instanceof Term.Parameter parameter) {
            return number(parameter.written(), Measure.PLAIN);
        }
        if (term instanceof Term.Faces mesh) {
            return mesh.faces().size() + (mesh.faces().size() == 1 ? " face" : " faces");
        }
        if (term instanceof Term.Reals reals) {
            return Arrays.stream(reals.values())
                    .mapToObj(value -> number(value, reals.measure()))
                    .toList();
        }
        if (term instanceof Term.Items items) {
            return items.members().stream()
                    .map(member -> unit(member).isEmpty() ? value(member) : text(member))
                    .toList();
        }
        return text(term);
    }

    public static String unit(Term term) {
        if (term instanceof Term.Real real) {
            return real.measure().unit();
        }
        return term instanceof Term.Reals reals ? reals.measure().unit() : "";
    }

    /** Without the noise that conversions and rotations leave in the last digits. */
    private static Object number(double value, Measure measure) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal decimal = new BigDecimal(value).round(DIGITS);
        double rounded = (measure.least() == measure.most() ? decimal.setScale(9, RoundingMode.HALF_EVEN) : decimal)
                .doubleValue();
        if (rounded == Math.rint(rounded) && Math.abs(rounded) < 1e15) {
            return (long) rounded;
        }
        return rounded;
    }

    /** What {@link #value} gave, with its unit. */
    public static String text(Object value, String unit) {
        String text;
        if (value instanceof List<?> members) {
            text = members.stream().map(member -> text(member, "")).collect(Collectors.joining(", ", "(", ")"));
        } else if (value instanceof Double real && Math.abs(real) > 1e-7 && Math.abs(real) < 1e15) {
            text = BigDecimal.valueOf(real).stripTrailingZeros().toPlainString();
        } else {
            text = value.toString();
        }
        return unit.isEmpty() ? text : text + " " + unit;
    }

    /** Whether a reader could not tell the texts of two values apart, as with the text 30 and the number 30. */
    public static boolean lookAlike(Object one, Object other) {
        return !one.equals(other) && asRead(one).equals(asRead(other));
    }

    private static String asRead(Object value) {
        return UNSEEN.matcher(text(value, ""))
                .replaceAll(found -> found.group().matches("\\p{Cf}") ? "" : " ")
                .strip();
    }

    /** What {@link #value} gave, with its kind. */
    public static String typed(Object value) {
        if (value instanceof List<?> members) {
            return members.stream().map(Display::typed).collect(Collectors.joining(", ", "(", ")"));
        }
        return value instanceof String text
                ? "text '"
                        + UNSEEN.matcher(text)
                                .replaceAll(found -> Matcher.quoteReplacement(
                                        "<U+%04X>".formatted(found.group().codePointAt(0))))
                        + "'"
                : (value instanceof Boolean ? "boolean " : "number ") + text(value, "");
    }

    /** What other instances hold is cut short, since it may be of any size. */
    public static String text(Term term) {
        return text(term, DEPTH);
    }

    private static String text(Term term, int depth) {
        if (term instanceof Term.Link link) {
            Ref target = link.target();
            return target.name().filter(name -> !name.isBlank()).orElse(target.ifcType())
                    + target.globalId().map(id -> " (" + id + ")").orElse("");
        }
        if (term instanceof Term.Part part) {
            return depth <= 1 ? part.instance().ifcType() : text(part.opened(), depth - 1);
        }
        if (term instanceof Term.Node node) {
            String fields = node.fields().stream()
                    .map(field -> field.name() + ": " + text(field.value(), depth))
                    .collect(Collectors.joining(", "));
            return node.entity().isEmpty() ? fields : node.entity() + "(" + fields + ")";
        }
        if (term instanceof Term.Items items) {
            int shown = depth < DEPTH ? MEMBERS : Integer.MAX_VALUE;
            return items.members().stream()
                    .limit(shown)
                    .map(member -> text(member, depth))
                    .collect(Collectors.joining(", ", "(", items.members().size() > shown ? ", …)" : ")"));
        }
        if (term instanceof Term.Reals reals && depth < DEPTH && reals.values().length > MEMBERS) {
            return reals.values().length + " numbers";
        }
        return text(value(term), unit(term));
    }
}
