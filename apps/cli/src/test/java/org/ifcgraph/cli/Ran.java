package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.fixtures.Jvm;
import org.ifcgraph.fixtures.TestNeo4j;

/** What one command did. */
record Ran(int code, String out, String err) {

    static Ran run(Object... arguments) {
        return in(Map.of(), 0, arguments);
    }

    /** Runs a command against the shared Neo4j. */
    static Ran onServer(Object... arguments) {
        return in(Map.of("NEO4J_URI", TestNeo4j.uri().toString()), 0, arguments);
    }

    static Ran in(Map<String, String> environment, int terminalWidth, Object... arguments) {
        StringWriter err = new StringWriter();
        return execute(environment, terminalWidth, new PrintWriter(err, true), err, arguments);
    }

    /** Runs a command, and holds it up for an event when it first says those words on standard error. */
    static Ran hearing(String words, Runnable event, Object... arguments) {
        return hearing(Map.of(), words, event, arguments);
    }

    static Ran hearing(Map<String, String> environment, String words, Runnable event, Object... arguments) {
        StringWriter err = new StringWriter();
        return execute(environment, 0, listening(err, words, event), err, arguments);
    }

    static PrintWriter listening(StringWriter said, String words, Runnable event) {
        AtomicBoolean heard = new AtomicBoolean();
        return new PrintWriter(said, true) {
            @Override
            public void println(String line) {
                super.println(line);
                if (line.contains(words) && !heard.getAndSet(true)) {
                    event.run();
                }
            }
        };
    }

    private static Ran execute(
            Map<String, String> environment, int width, PrintWriter err, StringWriter said, Object[] arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int code = Main.run(
                new Console(out, err, environment, width, width),
                Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        return new Ran(code, out.toString(UTF_8), said.toString());
    }

    /** A JVM of its own with the tests' class path, that runs a main class. */
    static ProcessBuilder jvm(String mainClass, Object... arguments) {
        return Jvm.of(List.of(), mainClass, arguments);
    }

    /** Runs a process to its end. All that it printed counts as its errors. */
    static Ran finish(ProcessBuilder command) throws IOException {
        Process process = command.start();
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Ran(process.onExit().join().exitValue(), "", said);
    }

    /** A copy of a store's files is what a kill at that moment would leave. A file may go while it is made. */
    static Ran copy(Path from, Path to) {
        try {
            return finish(new ProcessBuilder("cp", "-a", from.toString(), to.toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Ran succeeded() {
        assertThat(code).as("%s", err).isZero();
        return this;
    }

    JsonNode json() throws IOException {
        return new ObjectMapper().readTree(out);
    }

    void failed(int expected, String... words) {
        assertThat(err).contains(words).doesNotContain("\tat ", "Unexpected failure");
        assertThat(code).as("%s", err).isEqualTo(expected);
    }
}
