package org.ifcgraph.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The formats of results on standard output. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    /** Starts a result with these columns. */
    private Printer open(Console console, List<String> columns) {
        Writer out = new BufferedWriter(new OutputStreamWriter(console.out(), UTF_8), 1 << 14);
        try {
            return switch (this) {
                case TABLE -> new TablePrinter(out, columns, console);
                case JSON -> new JsonPrinter(out, columns);
                case CSV -> new CsvPrinter(out, columns);
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Prints a whole result. If reading the rows fails, the JSON array is left unclosed, so that it cannot be mistaken
     * for a complete result.
     */
    public <T> void print(
            Console console,
            List<String> columns,
            Iterator<T> ahead,
            Function<T, List<? extends @Nullable Object>> cells) {
        try {

            // Most statements fail before their first row, and then nothing should have been printed.
            boolean any = ahead.hasNext();
            Printer printer = open(console, columns);
            while (any && ahead.hasNext()) {
                printer.row(cells.apply(ahead.next()));
            }
            printer.finish();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
