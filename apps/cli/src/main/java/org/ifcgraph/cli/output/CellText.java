package org.ifcgraph.cli.output;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.resolver.Value;
import org.jspecify.annotations.Nullable;

/** Converts cells to text, and measures the width of text on a terminal. */
public final class CellText {
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    /** The first and last code point of each block whose characters take two columns. */
    private static final int[] WIDE = {
        0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF00, 0xFF60,
        0xFFE0, 0xFFE6, 0x1F300, 0x1FAFF, 0x20000, 0x3FFFD
    };

    private CellText() {}

    static String text(@Nullable Object cell) {
        if (cell instanceof Value.Instance instance) {
            return instance.type() + " " + instance.text();
        }
        if (cell instanceof Value value) {
            return value.text();
        }
        if (cell instanceof List<?> list && list.stream().allMatch(Value.class::isInstance)) {
            return list.stream().map(CellText::text).collect(Collectors.joining("; "));
        }
        if (cell instanceof List<?> list) {
            return list.stream()
                    .map(member -> member instanceof String || member == null ? Json.text(member) : text(member))
                    .collect(Collectors.joining(", ", "[", "]"));
        }
        if (cell instanceof Row.Node node) {
            return "(:" + node.properties().getOrDefault(Names.IFC_TYPE, String.join(":", node.labels())) + " "
                    + Json.text(new TreeMap<>(node.properties())) + ")";
        }
        if (cell instanceof Row.Relationship edge) {
            return "[:" + edge.type() + (edge.properties().isEmpty() ? "" : " " + Json.text(edge.properties())) + "]";
        }
        return cell == null ? "" : cell instanceof Map ? Json.text(cell) : cell.toString();
    }

    static boolean isNumber(@Nullable Object cell) {
        if (cell instanceof List<?> list) {
            return list.size() == 1 && list.get(0) instanceof Value && isNumber(list.get(0));
        }
        return (cell instanceof Value value ? value.bare() : cell) instanceof Number number
                && Double.isFinite(number.doubleValue());
    }

    /** The text on one line, without control characters that a terminal would interpret. */
    static String printable(String text) {
        return CONTROL.matcher(text).replaceAll(control -> switch (control.group()) {
            case "\n" -> "\\\\n";
            case "\r" -> "\\\\r";
            case "\t" -> "\\\\t";
            default -> "\\\\u" + HexFormat.of().toHexDigits(control.group().charAt(0));
        });
    }

    static int width(String text) {
        return text.codePoints().map(CellText::width).sum();
    }

    private static int width(int character) {
        int type = Character.getType(character);
        if (type == Character.NON_SPACING_MARK || type == Character.ENCLOSING_MARK || type == Character.FORMAT) {
            return 0;
        }
        int found = Arrays.binarySearch(WIDE, character);
        return found >= 0 || (-found - 1) % 2 == 1 ? 2 : 1;
    }

    /** The text, cut short with an ellipsis if it is wider than {@code columns}. */
    static String fit(String text, int columns) {
        if (width(text) <= columns) {
            return text;
        }
        int end = 0;
        for (int used = 0; used + width(text.codePointAt(end)) < columns; end = text.offsetByCodePoints(end, 1)) {
            used += width(text.codePointAt(end));
        }
        return text.substring(0, end) + "\u2026";
    }
}
