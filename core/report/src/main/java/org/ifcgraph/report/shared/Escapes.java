package org.ifcgraph.report.shared;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Keeps text from a model or from rules as text, wherever it is written. */
public final class Escapes {
    /** The start of a text that a spreadsheet would take for a formula. */
    public static final Pattern FORMULA_START = Pattern.compile("[\t\r\n]|\\s*[=+\\-@\uFF1D\uFF0B\uFF0D\uFF20]");

    private Escapes() {}

    /**
     * Spells out, as a backslash, a u and four digits, what XML cannot hold, what would command a terminal, and what would
     * turn the text around it. Tabs and line breaks stay.
     */
    public static String visible(String text) {
        return spelled(text, true);
    }

    /** The same, with tabs and line breaks spelled out too. */
    public static String line(String text) {
        return spelled(text, false);
    }

    /** Visible text for an element or a quoted attribute of HTML or XML. */
    public static String markup(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;")
                .replace("\r", "&#13;");
    }

    /** Markup of our own, in which each {@code %s} stands for a value, which is escaped. */
    public static String fill(String template, Object... values) {
        return template.formatted(Arrays.stream(values)
                .map(value -> markup(String.valueOf(value)))
                .toArray());
    }

    /** Visible text as a JSON string, which cannot end a script element around it. */
    public static String json(String text) {
        return '"'
                + visible(text)
                        .replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("<", "\\u003c")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                        .replace("\t", "\\t")
                + '"';
    }

    private static String spelled(String text, boolean keepBreaks) {
        StringBuilder out = null;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            if (isHidden(c) && !(keepBreaks && (c == '\n' || c == '\r' || c == '\t'))) {
                out = out != null ? out : new StringBuilder().append(text, 0, at);
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else if (out != null) {
                out.appendCodePoint(c);
            }
            at += Character.charCount(c);
        }
        return out == null ? text : out.toString();
    }

    private static boolean isHidden(int c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || (c >= 0xD800 && c <= 0xDFFF)
                || c == 0xFFFE
                || c == 0xFFFF;
    }
}
