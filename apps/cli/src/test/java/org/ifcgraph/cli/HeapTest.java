package org.ifcgraph.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.fixtures.Fixtures;
import org.ifcgraph.fixtures.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A model of heavy instances in processes with a small heap, which is too small for its shortcuts to come from its text. */
@Slow
class HeapTest {
    @TempDir
    Path folder;

    @Test
    void theHeapThatImportsAModelAlsoReplacesCopiesAndExportsIt() throws IOException {
        String points = String.join(",", Collections.nCopies(1200, "(0.123456789,1.123456789,2.123456789)"));
        String lists = IntStream.range(10_000, 10_800)
                .mapToObj(id -> "#" + id + "=IFCCARTESIANPOINTLIST3D((" + points + "));\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(
                folder.resolve("heavy.ifc"),
                Files.readString(Fixtures.sample()).replace("\nDATA;", "\nDATA;\n" + lists));
        Path export = folder.resolve("export.ifc");

        run("import", file, Fixtures.sample(), "--enrich");
        run("import", file, "--replace", "--force");
        run("drop", "sample");
        run("export", "heavy", "-o", export);

        assertThat(Files.readAllLines(export).stream().filter(line -> line.contains(points)))
                .hasSize(800);
        String question =
                "MATCH (d:IfcDoor)-[:onStorey]->(s) WHERE d.`Pset_DoorCommon.FireRating` = 'EI30' RETURN d.model, s.Name";
        assertThat(Ran.run("query", question, "--format=csv", "--store", folder.resolve("store"))
                        .out()
                        .lines())
                .containsExactly("d.model,s.Name", "heavy,Ground floor");
        assertAGuestReadsMoreThanItsHeapHolds();
    }

    private void assertAGuestReadsMoreThanItsHeapHolds() throws IOException {
        Path store = folder.toRealPath().resolve("store");
        Path printed = folder.resolve("lists.txt");
        Console quiet =
                new Console(OutputStream.nullOutputStream(), new PrintWriter(new StringWriter()), Map.of(), 0, 0);
        try (ReconnectingGraph host = new ReconnectingGraph(store, new StoreWait(Duration.ZERO, quiet::note), quiet)) {
            assertThat(host.models()).hasSize(1);
            ProcessBuilder guest = Ran.jvm(
                    Main.class.getName(),
                    "query",
                    "MATCH (n:IfcCartesianPointList3D) RETURN n.CoordList",
                    "--store",
                    store);
            guest.environment().put("_JAVA_OPTIONS", "-Xmx48m");

            Ran.finish(guest.redirectOutput(printed.toFile())).succeeded();
        }
        try (Stream<String> lines = Files.lines(printed)) {
            assertThat(lines.filter(line -> line.contains("2.123456789")).count())
                    .isEqualTo(800);
        }
    }

    private void run(Object... arguments) throws IOException {
        ProcessBuilder command = Ran.jvm(Main.class.getName(), arguments);
        command.command().add("--store=" + folder.resolve("store"));
        command.environment().put("IFCGRAPH_REBUILD", "always");
        Ran.finish(command).succeeded();
    }
}
