package org.ifcgraph.cypher.shared.value;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes values as ISO 10303-21 text, in plain ASCII. */
public final class StepText {
    private static final Pattern ESCAPE = Pattern.compile("''|\\\\\\\\|\\\\X([24])\\\\(\\p{XDigit}+)\\\\X0\\\\");

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private StepText() {}

    public static String of(StepValue value) {
        StringBuilder out = new StringBuilder();
        append(out, value);
        return out.toString();
    }

    public static void append(StringBuilder out, StepValue value) {
        if (value instanceof StepValue.Reference reference) {
            out.append('#').append(reference.stepId());
        } else if (value instanceof StepValue.Absent) {
            out.append(value == StepValue.Absent.UNSET ? '$' : '*');
        } else if (value instanceof StepValue.Real real) {
            out.append(real(real.value()));
        } else if (value instanceof StepValue.Int integer) {
            out.append(integer.value());
        } else if (value instanceof StepValue.Text text) {
            string(out, text.value());
        } else if (value instanceof StepValue.Literal literal) {
            out.append('.').append(literal.name()).append('.');
        } else if (value instanceof StepValue.Binary binary) {
            out.append('"').append(binary.digits()).append('"');
        } else if (value instanceof StepValue.OddNumber odd) {
            out.append(odd.spelling());
        } else if (value instanceof StepValue.Typed typed) {
            append(out.append(typed.type()).append('('), typed.value());
            out.append(')');
        } else if (value instanceof StepValue.Items items) {
            out.append('(');
            String separator = "";
            for (StepValue member : items.members()) {
                append(out.append(separator), member);
                separator = ",";
            }
            out.append(')');
        }
    }

    /**
     * The standard cannot express numbers that are not finite, so they get the spelling that is most common among
     * exporters.
     */
    private static String real(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "-1.#IND" : value > 0 ? "1.#INF" : "-1.#INF";
        }
        String text = Double.toString(value);
        return text.endsWith(".0") ? text.substring(0, text.length() - 1) : text;
    }

    private static void string(StringBuilder out, String text) {
        out.append('\'');
        int open = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            int width = c >= ' ' && c <= '~' ? 0 : c <= 0xFFFF ? 2 : 4;
            if (width != open) {
                out.append(open == 0 ? "" : "\\X0\\").append(width == 0 ? "" : "\\X" + width + "\\");
                open = width;
            }
            if (width != 0) {
                out.append(HEX.toHexDigits(c, 2 * width));
            } else if (c == '\'' || c == '\\') {
                out.append((char) c).append((char) c);
            } else {
                out.append((char) c);
            }
        }
        out.append(open == 0 ? "'" : "\\X0\\'");
    }

    /** Decodes a string, given the text that {@link #of} wrote between its quotes. */
    public static String decoded(String written) {
        return ESCAPE.matcher(written).replaceAll(escape -> {
            String hex = escape.group(2);
            if (hex == null) {
                return Matcher.quoteReplacement(escape.group().substring(1));
            }
            int digits = 2 * Integer.parseInt(escape.group(1));
            StringBuilder text = new StringBuilder();
            for (int at = 0; at + digits <= hex.length(); at += digits) {
                text.appendCodePoint(HexFormat.fromHexDigits(hex, at, at + digits));
            }
            return Matcher.quoteReplacement(text.toString());
        });
    }
}
