package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.importer.internal.step.Blocks;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.importer.internal.step.Warnings;

/** Reading and decoding every value, both passes, on one thread, against web-ifc. */
record Reading(Workspace files) {
    private static final int ROUNDS = 5;

    void run() throws IOException {
        for (Path file : List.of(files.institute(1), files.office(), files.meshes())) {
            Race.run(0, 3, () -> webIfc(file), () -> ours(file)).printSpeed("Read and decode " + file.getFileName());
        }
    }

    private double webIfc(Path file) throws IOException {
        files.run(files.process(
                List.of("node"),
                files.root().resolve("dev/benchmark/web-ifc.cjs"),
                files.work("node_modules"),
                file,
                ROUNDS));
        List<String> said = Files.readAllLines(files.work("last.log"));
        return Double.parseDouble(said.get(said.size() - 1));
    }

    private static double ours(Path file) {
        return Race.median(IntStream.range(-2, ROUNDS)
                .mapToDouble(round -> Race.time(() -> decode(file)))
                .skip(2)
                .toArray());
    }

    private static void decode(Path path) {
        StepFile file = StepFile.scan(new StepSource(path, "file", null), header -> {}, fraction -> {});
        List<List<StepValue>> kept = new ArrayList<>();
        try (Blocks blocks = file.blocks()) {
            for (Blocks.Block block = blocks.next(); block != null; block = blocks.next()) {
                kept.clear();
                block.decode(record -> true, new Warnings(), (record, values) -> kept.add(values));
            }
        }
    }
}
