package org.ifcgraph.editor.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.editor.internal.sheet.Cell;
import org.ifcgraph.editor.internal.sheet.ValueWords;
import org.ifcgraph.editor.internal.value.TypedValue;
import org.ifcgraph.editor.internal.value.UnitSymbols;
import org.ifcgraph.objects.shared.unit.Scale;

/** Tells whether a cell still shows the model's values, in any of the forms in which a table writes them and a spreadsheet saves them. */
final class CellComparison {
    private static final String ELLIPSIS = "\u2026";

    /** A workbook's cell is cut at 32,767 characters. */
    private static final int CUT_LENGTH = 32_000;

    private CellComparison() {}

    /** @param units the unit of the cell's numbers, or one for each, or an empty string for the model's own */
    static boolean shows(Cell cell, List<TypedValue> values, String units) {
        String[] symbols = units.split("; ", -1);
        List<Object> expected = new ArrayList<>();
        for (TypedValue value : values) {
            Scale own = value.unit();
            String symbol = symbols[Math.min(expected.size(), symbols.length - 1)];
            Optional<Scale> unit = own == null || symbol.isEmpty() ? Optional.empty() : UnitSymbols.find(symbol, own);
            if (own != null && !symbol.isEmpty() && unit.isEmpty()) {
                return false;
            }
            expected.add(value.in(unit.orElse(null)));
        }
        return shows(cell, expected);
    }

    /** Whether it shows them as {@code table --si} does, whose CSV has no units in its headings. */
    static boolean showsInSi(Cell cell, List<TypedValue> values) {
        return shows(
                cell,
                values.stream()
                        .map(value -> value.in(
                                value.unit() == null ? null : value.unit().inSi()))
                        .toList());
    }

    private static boolean shows(Cell cell, List<Object> values) {
        String text = normal(cell.text());
        String written = normal(values.stream().map(Object::toString).collect(Collectors.joining("; ")));
        if (text.equals(written)
                || ("'" + text).equals(written)
                || (text.length() > CUT_LENGTH
                        && text.endsWith(ELLIPSIS)
                        && written.startsWith(text.substring(0, text.length() - 1)))) {
            return true;
        }
        if (values.size() != 1) {
            String[] parts = text.split(";", -1);
            return parts.length == values.size()
                    && IntStream.range(0, parts.length)
                            .allMatch(i -> shows(new Cell(cell.form(), parts[i]), List.of(values.get(i))));
        }
        return switch (cell.form()) {
            case DATE -> written.equals(text.replace("T00:00:00", "")) || text.equals(written + ":00");
            case FLAG -> written.equalsIgnoreCase(text);
            case NUMBER -> ValueWords.canMean(written, Double.parseDouble(text));
            default -> values.get(0) instanceof Number number && ValueWords.canMean(text, number.doubleValue());
        };
    }

    private static String normal(String text) {
        return text.strip().replace("\r\n", "\n");
    }
}
