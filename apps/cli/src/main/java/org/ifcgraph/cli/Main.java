package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.report.shared.PipeOutput;
import org.ifcgraph.shared.Futures;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Runs one command, and turns each failure into a short message and an exit code. */
@Command(
        name = "ifcgraph",
        description = "Loads IFC building models into Neo4j and answers IfcReference paths over them.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        sortOptions = false,
        usageHelpAutoWidth = false,
        usageHelpWidth = 100,
        footer =
                "%nExit codes: 0 succeeded, 1 failed, 2 wrong usage, 3 a check found something (check, ids, validate, clash, diff --exit-code) or route found no route.")
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int USAGE = 2;
    static final int CHECK_FAILED = 3;

    private final Console console;

    Main(Console console) {
        this.console = console;
    }

    public static void main(String[] arguments) throws IOException {
        // Setting picocli up takes longer than all else that this question needs.
        if (arguments.length == 1 && (arguments[0].equals("--version") || arguments[0].equals("-V"))) {
            System.out.println(version());
            return;
        }

        // Java would else try the display that the environment names before it paints a picture.
        System.setProperty("java.awt.headless", "true");
        // The engine prints a few remarks of its own, which must not get among the results. The console bypasses these.
        System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        if (System.getenv("IFCGRAPH_DEBUG") == null) {
            System.setErr(System.out);
        }
        // The driver logs each retry with a stack trace, and a failure reaches the user as one message anyway. Java's
        // logging
        // is slow to start, so it is switched off while the arguments are read.
        CompletableFuture<?> loggingOff =
                CompletableFuture.runAsync(() -> LogManager.getLogManager().reset());
        // After Ctrl-C the prompt would follow what is left of a progress bar.
        Runtime.getRuntime().addShutdownHook(new Thread(Console.system()::endProgress));
        if (Boolean.getBoolean("ifcgraph.training")) {
            Futures.await(loggingOff);
            System.exit(TrainingRun.run(Console.system()));
        }
        System.exit(run(Console.system(), loggingOff, arguments));
    }

    Console console() {
        return console;
    }

    static int run(Console console, String... arguments) {
        return run(console, CompletableFuture.completedFuture(true), arguments);
    }

    private static int run(Console console, CompletableFuture<?> prepared, String... arguments) {
        CommandLine line = Commands.addTo(new CommandLine(new Main(console)), arguments.length == 0 ? "" : arguments[0])
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(new PrintWriter(new OutputStreamWriter(console.out(), UTF_8), true))
                .setErr(console.err())
                .setExecutionStrategy(parsed -> {
                    Futures.await(prepared);
                    return new CommandLine.RunLast().execute(parsed);
                })
                .setParameterExceptionHandler((failure, all) -> usage(console, failure))
                .setExecutionExceptionHandler((failure, command, parsed) -> failed(console, failure, parsed));
        try {
            return line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments)
                    + (arguments.length == 0 ? USAGE : 0);
        } catch (VirtualMachineError | LinkageError | AssertionError e) {
            return failed(console, e, line.getParseResult());
        }
    }

    private static int usage(Console console, ParameterException failure) {
        console.error(String.valueOf(failure.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, console.err());
        console.err()
                .println("Try '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return USAGE;
    }

    private static int failed(Console console, Throwable failure, CommandLine.@Nullable ParseResult parsed) {
        Throwable root = Failures.root(failure);
        if (Console.isStopping()) {
            return FAILED;
        }
        if (root instanceof OutOfMemoryError) {
            console.error(outOfMemory(parsed));
        } else if (root instanceof PipeOutput.ReaderLeft) {
            return DONE;
        } else if (failure instanceof IfcGraphException known) {
            console.error(known.getMessage());
        } else if (root instanceof IOException) {
            console.error("Cannot write (" + root.getMessage() + "). Check the path and the disk.");
        } else {
            console.error(
                    "Unexpected failure: " + root + ". This is a fault in ifcgraph; IFCGRAPH_DEBUG=1 shows where.");
        }
        if (console.variable("IFCGRAPH_DEBUG").isPresent()) {
            failure.printStackTrace(console.err());
        }
        return FAILED;
    }

    private static String outOfMemory(CommandLine.@Nullable ParseResult parsed) {
        Optional<String> advice = parsed != null
                        && parsed.hasSubcommand()
                        && parsed.subcommand().commandSpec().userObject() instanceof Subcommand command
                ? command.memoryAdvice()
                : Optional.empty();
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return "Out of memory, with a heap of " + megabytes + " MB. Give more, as in JAVA_OPTS=-Xmx" + 2 * megabytes
                + "m" + advice.map(other -> ", or " + other).orElse("") + ".";
    }

    private static String version() {
        return "ifcgraph "
                + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
                + ", graph format " + Catalog.FORMAT_VERSION;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {version()};
        }
    }
}
