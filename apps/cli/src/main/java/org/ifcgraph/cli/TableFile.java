package org.ifcgraph.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.report.shared.WholeFile;

/** The file that {@code -o} names for a table. Its extension chooses the format. */
record TableFile(Path path, String ending) {
    static final String HELP = "Write an .xlsx, .csv or .json file.";

    @FunctionalInterface
    interface WorkbookWriter {
        /** Writes the workbook, and returns any warnings. */
        List<String> write(OutputStream out) throws IOException;
    }

    /** Checks the file's name, so that a wrong one fails before any work is done. */
    static TableFile of(Path path, List<Path> inputs, Subcommand command) throws IOException {
        String ending = path.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (!List.of("xlsx", "csv", "json").contains(ending)) {
            throw command.usage("The name that -o gives must end in .xlsx, .csv or .json.");
        }
        WholeFile.requireWritable(path, "-o", inputs);
        return new TableFile(path, ending);
    }

    void write(Console console, WorkbookWriter workbook, BiConsumer<Format, Console> print) throws IOException {
        WholeFile.write(path, out -> {
            if (ending.equals("xlsx")) {
                workbook.write(out).forEach(console::warn);
            } else {
                print.accept(
                        ending.equals("csv") ? Format.CSV : Format.JSON,
                        new Console(out, console.err(), Map.of(), 0, 0));
            }
        });
    }
}
