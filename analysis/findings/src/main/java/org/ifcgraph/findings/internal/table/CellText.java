package org.ifcgraph.findings.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.report.shared.Numbers;
import org.jspecify.annotations.Nullable;

/** The value of a cell as text. */
public final class CellText {
    private CellText() {}

    /** With every digit. */
    public static String exact(@Nullable Object cell) {
        if (cell instanceof List<?> members) {
            return members.stream().map(CellText::exact).collect(Collectors.joining(", "));
        }
        if (cell instanceof Map<?, ?> entries) {
            return entries.entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + exact(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return cell == null ? "" : cell.toString();
    }

    /** A row's cells, rounded for reading. Two that would then read alike, such as an old and a new value, keep every digit. */
    public static List<String> rounded(List<? extends @Nullable Object> cells) {
        List<String> exact = cells.stream().map(CellText::exact).toList();
        List<String> rounded = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            rounded.add(
                    cells.get(i) instanceof Double number ? Numbers.rounded(number) : Numbers.roundedIn(exact.get(i)));
        }
        List<String> texts = new ArrayList<>(rounded);
        for (int i = 0; i < cells.size(); i++) {
            for (int other = 0; other < cells.size() && cells.get(i) instanceof String; other++) {
                if (cells.get(other) instanceof String
                        && rounded.get(i).equals(rounded.get(other))
                        && !exact.get(i).equals(exact.get(other))) {
                    texts.set(i, exact.get(i));
                }
            }
        }
        return texts;
    }
}
