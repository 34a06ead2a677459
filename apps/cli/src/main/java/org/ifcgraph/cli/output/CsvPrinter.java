package org.ifcgraph.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.ifcgraph.report.shared.Escapes;
import org.jspecify.annotations.Nullable;

/** RFC 4180 with a header line. Text that a spreadsheet would take for a formula gets an apostrophe in front. */
final class CsvPrinter implements Printer {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\t\r\n]");

    private final Writer out;

    CsvPrinter(Writer out, List<String> columns) throws IOException {
        this.out = out;
        row(columns);
    }

    @Override
    public void row(List<? extends @Nullable Object> cells) throws IOException {
        StringJoiner line = new StringJoiner(",", "", "\n");
        for (Object cell : cells) {
            String text = CellText.text(cell);
            if (!CellText.isNumber(cell) && Escapes.FORMULA_START.matcher(text).lookingAt()) {
                text = "'" + text;
            }
            line.add(NEEDS_QUOTES.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text);
        }
        out.write(line.toString());
    }

    @Override
    public void finish() throws IOException {
        out.flush();
    }
}
