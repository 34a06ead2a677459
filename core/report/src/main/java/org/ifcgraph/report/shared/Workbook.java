package org.ifcgraph.report.shared;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.report.internal.xlsx.Sheet;
import org.ifcgraph.report.internal.xlsx.XlsxWriter;
import org.jspecify.annotations.Nullable;

/**
 * An Excel workbook of tables, each with a frozen row of headings and a filter.
 *
 * <p>A cell is a {@code Number}, a {@code Boolean}, a {@code LocalDate}, a {@code LocalDateTime}, or null for an empty one.
 * Anything else goes into a text cell, so it is never a formula.
 */
public final class Workbook {
    static final int MAX_ROWS = 1_048_576;
    private static final int MAX_COLUMNS = 16_384;
    /** Excel allows 31, and a further sheet's number must fit. */
    private static final int MAX_NAME = 27;

    private final int rowsOnSheet;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    public Workbook() {
        this(MAX_ROWS);
    }

    Workbook(int maxRows) {
        this.rowsOnSheet = maxRows - 1;
    }

    /**
     * Adds a table, which runs over several sheets if one cannot hold it.
     *
     * @param cells gives a row's cell for each heading, when the workbook is written
     * @throws IfcGraphException if there are more columns than a sheet holds
     */
    public <T> Workbook table(
            String name, List<String> headings, List<T> rows, Function<T, List<? extends @Nullable Object>> cells) {
        if (headings.size() > MAX_COLUMNS) {
            throw new IfcGraphException("A sheet holds " + MAX_COLUMNS + " columns, and this table has "
                    + headings.size() + ". Name the columns or sets that you want, or write CSV or JSON.");
        }
        int parts = Math.max(1, (rows.size() + rowsOnSheet - 1) / rowsOnSheet);
        for (int part = 0; part < parts; part++) {
            List<T> some = rows.subList(part * rowsOnSheet, Math.min(rows.size(), (part + 1) * rowsOnSheet));
            sheets.add(new Sheet(freeName(name), headings, some.size(), row -> cells.apply(some.get(row))));
        }
        if (parts > 1) {
            warnings.add("A sheet holds " + rowsOnSheet + " rows, so the table runs over " + parts + " sheets.");
        }
        return this;
    }

    private String freeName(String wanted) {
        String plain = wanted.replaceAll("(?:[^\\p{L}\\p{N}_]|[^\\x{0}-\\x{FFFF}])+", " ")
                .strip();
        String name = plain.isEmpty() ? "Sheet" : plain.substring(0, Math.min(MAX_NAME, plain.length()));
        String free = name;
        for (int number = 2; !names.add(free.toLowerCase(Locale.ROOT)); number++) {
            free = name + " " + number;
        }
        return free;
    }

    /**
     * Writes it, and leaves the stream open.
     *
     * @return warnings of what Excel's limits changed
     */
    public List<String> write(OutputStream out) throws IOException {
        long cut = XlsxWriter.write(sheets, out);
        List<String> all = new ArrayList<>(warnings);
        if (cut > 0) {
            all.add("Cells that were cut to Excel's " + XlsxWriter.MAX_CHARACTERS + " characters, and end in \u2026: "
                    + cut + ". CSV and JSON keep them whole.");
        }
        return all;
    }
}
