package org.ifcgraph.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Optional;

/**
 * A command's output streams and environment variables. Text is always UTF-8, whatever the locale.
 *
 * @param width the columns of the terminal that standard output goes to, or 0 if it goes to none
 * @param errorWidth the same for standard error
 */
public record Console(OutputStream out, PrintWriter err, Map<String, String> environment, int width, int errorWidth) {

    /**
     * The console of this process. Java cannot tell which streams are terminals, so the launcher passes that
     * information in.
     */
    public static Console system() {
        return new Console(
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8), true),
                System.getenv(),
                Integer.getInteger("ifcgraph.out.columns", 0),
                Integer.getInteger("ifcgraph.err.columns", 0));
    }

    public Console withOut(OutputStream other) {
        return new Console(other, err, environment, width, errorWidth);
    }

    public Optional<String> variable(String name) {
        return Optional.ofNullable(environment.get(name)).filter(value -> !value.isEmpty());
    }

    public void error(String message) {
        note("error: " + message);
    }

    public void warn(String message) {
        note("warning: " + message);
    }

    /**
     * Prints a line on standard error. Control characters are escaped, so text from a file cannot send commands to the
     * terminal.
     */
    public void note(String message) {
        err.println((errorWidth > 0 ? Progress.CLEAR_LINE : "") + message.replaceAll("[\\p{Cc}&&[^\n]]", "?"));
    }

    /** Wipes the line that a progress bar is on. */
    public void endProgress() {
        if (errorWidth > 0) {
            err.print(Progress.CLEAR_LINE);
            err.flush();
        }
    }

    /** Whether the process is shutting down, as after Ctrl-C. Failures are expected then, and need not be reported. */
    public static boolean isStopping() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }
}
