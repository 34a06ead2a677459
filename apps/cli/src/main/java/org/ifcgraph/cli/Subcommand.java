package org.ifcgraph.cli;

import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.output.Format;
import org.ifcgraph.report.shared.PipeOutput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The base class of all commands. It provides the console and the output format. */
abstract class Subcommand implements Callable<Integer> {
    @CommandLine.ParentCommand
    private Main main;

    @CommandLine.Spec
    private CommandSpec spec;

    @Option(
            names = "--format",
            paramLabel = "table|json|csv",
            order = 80,
            description = "The output format (default: table).")
    Format format = Format.TABLE;

    private @Nullable Console console;

    /** The console, which also handles a closed pipe. All results must be written through it. */
    final Console console() {
        if (console == null) {
            OutputStream out = main.console().out();
            console = main.console().withOut(onlyPrints() ? PipeOutput.stopping(out) : PipeOutput.outlasting(out));
        }
        return console;
    }

    /**
     * Whether the command may stop as soon as its output pipe is closed. That is true if it changes nothing and its
     * exit code reports no check. Other commands run to the end and exit with their usual code.
     */
    boolean onlyPrints() {
        return false;
    }

    /** What the user can do, apart from giving more heap, if this command runs out of it. */
    Optional<String> memoryAdvice() {
        return Optional.empty();
    }

    final CommandLine.ParameterException usage(String message) {
        return new CommandLine.ParameterException(spec.commandLine(), message);
    }

    final <T> void print(List<String> columns, Iterable<T> rows, Function<T, List<? extends @Nullable Object>> cells) {
        format.print(console(), columns, rows.iterator(), cells);
    }

    /** Whether {@code --schema} gives a file rather than a name. */
    static boolean isExpressFile(String schema) {
        return schema.toLowerCase(Locale.ROOT).endsWith(".exp");
    }
}
