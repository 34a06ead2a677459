package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ifcgraph.cli.Ran.onServer;
import static org.ifcgraph.cli.Ran.run;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.TestNeo4j;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in a shell's world: pipes, links, Java's variables and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class SurroundingsTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void importTheSample() {
        onServer("import", Fixtures.sample(), "--replace").succeeded();
    }

    private static Ran into(OutputStream out, Object... arguments) {
        StringWriter err = new StringWriter();
        Console console = new Console(
                out,
                new PrintWriter(err, true),
                Map.of("NEO4J_URI", TestNeo4j.uri().toString()),
                0,
                0);
        return new Ran(
                Main.run(console, Stream.of(arguments).map(String::valueOf).toArray(String[]::new)),
                "",
                err.toString());
    }

    private static Ran intoClosedPipe(Object... arguments) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            return into(out, arguments);
        }
    }

    @Test
    void aClosedPipeChangesNoVerdictAndHidesNoFailure() throws IOException {
        Path narrow = Files.writeString(
                folder.resolve("piped.ifc"), Files.readString(Fixtures.sample()).replace("(850.)", "(1000.)"));

        intoClosedPipe("import", narrow, folder.resolve("gone.ifc")).failed(1, "no such file", "1 failed");
        intoClosedPipe("check", "--model", "piped").failed(3, "Failed: 1");
        intoClosedPipe("query", "--write", "UNWIND range(9000, 0, -1) AS n RETURN 1 / n", "--format=json")
                .failed(1, "by zero");
        assertThat(intoClosedPipe("export", "piped")).isEqualTo(new Ran(0, "", ""));
        intoClosedPipe("drop", "piped").succeeded();
    }

    @Test
    void theAdviceOnMemoryFitsTheCommand() {
        OutputStream exhausting = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                throw new OutOfMemoryError();
            }
        };

        into(exhausting, "import", Fixtures.sample(), "--dry-run").failed(1, "-Xmx", "--no-geometry");
        assertThat(into(exhausting, "export", "sample").err()).contains("-Xmx").doesNotContain("import");
    }

    @Test
    void aFileIsWrittenWhereItsPathLeadsAndNeverOverAnInput() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("a model.step"));

        onServer("export", "sample", "-o", folder + "/missing/.././link").succeeded();

        assertThat(link).isSymbolicLink();
        run("import", folder.resolve("a model.step"), "--dry-run", "--report", link)
                .failed(1, "overwrite");
        run("import", link, "--dry-run", "--report", folder + "/.").failed(1, "is a folder");
        run("models", "--store", Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")))
                .failed(1, "back to itself");
    }

    @Test
    void aSalvagedModelSaysSoEverywhere() throws IOException {
        Path cut = Files.writeString(
                folder.resolve("rescued.ifc"),
                Files.readString(Fixtures.sample()).substring(0, 3000));
        Path report = folder.resolve("report.json");

        onServer("import", cut, "--salvage", "--report", report).succeeded();

        assertThat(report).content().contains("\"salvaged\":true");
        assertThat(onServer("models", "--format=csv").out()).containsPattern("(?m)^rescued,.*,true,false$");
        Ran export = onServer("export", "rescued");
        assertThat(List.of(export.out(), export.err())).allMatch(text -> text.contains("salvaged"));
        onServer("import", cut, "--replace").failed(1, "--salvage");
        onServer("drop", "rescued").succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS", "JAVA_OPTS"})
    void theLauncherLeavesAChosenCollectorAlone(String variable) throws IOException {
        Path launcher = Files.copy(
                Fixtures.root().resolve("ifcgraph"),
                Files.createDirectory(folder.resolve("bin")).resolve("ifcgraph"));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
        manifest.getMainAttributes()
                .put(
                        Attributes.Name.CLASS_PATH,
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(entry -> Path.of(entry).toUri().toString())
                                .collect(Collectors.joining(" ")));
        new JarOutputStream(
                        Files.newOutputStream(
                                Files.createDirectory(folder.resolve("lib")).resolve("ifcgraph.jar")),
                        manifest)
                .close();
        ProcessBuilder command = new ProcessBuilder("sh", launcher.toString(), "--version").redirectErrorStream(true);
        command.environment().put(variable, "-Xss2m -XX:+UseG1GC");

        assertThat(Ran.finish(command).succeeded().err()).contains("graph format 1");
    }
}
