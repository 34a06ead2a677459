package org.ifcgraph.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.fixtures.Jvm;

/** {@code ifcgraph serve} in a JVM of its own, on free ports. */
record ServeProcess(Process process, Path log) implements AutoCloseable {
    record Result(int code, String out, String err) {}

    static ServeProcess start(Path store, Map<String, String> environment) throws IOException, InterruptedException {
        Path log = Files.createTempFile(store.getParent(), "serve", ".log");
        ProcessBuilder builder = Jvm.of(
                        List.of("-Xmx1g"),
                        Main.class.getName(),
                        "serve",
                        "--http-port=0",
                        "--bolt-port=0",
                        "--store=" + store)
                .redirectOutput(log.toFile());
        if (System.getProperty("os.name").equals("Linux")) {
            // A build that runs as a background job ignores SIGINT, and its children inherit that.
            builder.command().addAll(0, List.of("env", "--default-signal=INT"));
        }
        builder.environment().putAll(environment);
        ServeProcess server = new ServeProcess(builder.start(), log);
        for (int tries = 0; !server.output().contains("Ctrl-C"); tries++) {
            if (server.process.waitFor(100, TimeUnit.MILLISECONDS) || tries > 1800) {
                server.close();
                throw new AssertionError("The server did not start: " + server.output());
            }
        }
        return server;
    }

    /** Runs another command on a store, in this JVM. */
    static Result run(Path store, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        int code = Main.run(
                new Console(out, new PrintWriter(err, true), Map.of(), 0, 0),
                Stream.concat(Stream.of(arguments), Stream.of("--store=" + store))
                        .toArray(String[]::new));
        return new Result(code, out.toString(UTF_8), err.toString());
    }

    String output() throws IOException {
        return Files.readString(log);
    }

    /** What the server printed after a heading, such as Bolt. */
    String printed(String heading) throws IOException {
        return output().lines()
                .filter(line -> line.startsWith(heading + " "))
                .map(line -> line.substring(heading.length()).strip())
                .findFirst()
                .orElseThrow();
    }

    void interrupt() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -INT " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(process.waitFor(60, TimeUnit.SECONDS)).isTrue();
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
