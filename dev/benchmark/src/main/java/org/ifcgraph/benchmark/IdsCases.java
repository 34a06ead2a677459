package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.ids.Ids;
import org.ifcgraph.ids.Verdict;
import org.ifcgraph.importer.IfcFile;

/** IDS: many rules against few, a large model against a small one, and real rules against the checker of That Open. */
record IdsCases(Workspace files) {
    private static final List<String> PEER =
            List.of("@thatopen/components@3.4.8", "@thatopen/fragments@3.4.7", "three@0.187.0", "web-ifc@0.0.81");
    private static final int ROUNDS = 5;

    void run() throws IOException {
        rules();
        peer();
    }

    void rules() throws IOException {
        Path few = varied(8);
        Path many = varied(800);
        Path store = files.store(7);
        Race.run(0, 3, () -> command(few, store), () -> command(many, store))
                .printTime("`ids` with 800 specifications against 8, on a store of 7 Institutes");
        IfcFile model = IfcFile.read(files.institute(7));
        Race.run(2, ROUNDS, () -> warm(Ids.read(few), model), () -> warm(Ids.read(many), model))
                .printTime("The check alone, warm, on that file in memory");
    }

    void scale() throws IOException {
        Path many = varied(800);
        Path small = files.store(7);
        Path large = files.store(70);
        Race.run(0, 1, () -> command(many, small), () -> command(many, large))
                .printTime("`ids` with 800 specifications on 70 Institutes against 7, 2 GB heap");
    }

    private Path varied(int count) throws IOException {
        return Files.writeString(files.work("varied-" + count + ".ids"), VariedRules.of(count));
    }

    /** Some of the rules fail, so the command must exit with 3. */
    private double command(Path rules, Path store) throws IOException {
        ProcessBuilder command = files.process(
                List.of("sh", "-c", "\"$@\"; [ $? -eq 3 ]", "sh"),
                files.root().resolve("ifcgraph"),
                "ids",
                rules,
                "--store",
                store);
        command.environment().put("JAVA_OPTS", "-Xmx2g");
        return files.run(command).seconds();
    }

    private static double warm(Ids ids, ModelSource model) {
        return Race.time(() -> ids.check(model));
    }

    /** Also prints each specification on which the two count differently. */
    void peer() throws IOException {
        Path modules = files.work("thatopen").resolve("node_modules");
        if (!Files.isDirectory(modules)) {
            files.run(files.process(
                    List.of(
                            "npm",
                            "install",
                            "--silent",
                            "--no-save",
                            "--ignore-scripts",
                            "--prefix",
                            files.work("thatopen").toString()),
                    PEER.toArray()));
        }
        Path[] real;
        try (Stream<Path> all = Files.list(files.corpus().resolveSibling("ids/real"))) {
            real = all.filter(file -> file.toString().endsWith(".ids")).sorted().toArray(Path[]::new);
        }
        Ids ids = Ids.read(real);
        IfcFile office = IfcFile.read(files.office());
        List<String> said = new ArrayList<>();
        Race.run(
                        0,
                        3,
                        () -> theirs(modules, real, said),
                        () -> Race.median(IntStream.range(-2, ROUNDS)
                                .mapToDouble(round -> warm(ids, office))
                                .skip(2)
                                .toArray()))
                .printSpeed("Real IDS rules on Office_A in memory, warm, against @thatopen/components");
        List<Verdict> ours = ids.check(office);
        List<String> theirs = said.subList(said.size() - 1 - ours.size(), said.size() - 1);
        for (int i = 0; i < ours.size(); i++) {
            Verdict verdict = ours.get(i);
            String counts = verdict.applicable() + " " + verdict.failed();
            if (!counts.equals(theirs.get(i))) {
                Race.row("Applicable and failed: " + verdict.specification().name(), theirs.get(i), counts, "");
            }
        }
    }

    private double theirs(Path modules, Path[] rules, List<String> said) throws IOException {
        files.run(files.process(
                List.of(
                        "node",
                        files.root().resolve("dev/benchmark/thatopen-ids.mjs").toString(),
                        modules.toString(),
                        files.office().toString(),
                        String.valueOf(ROUNDS)),
                (Object[]) rules));
        said.addAll(Files.readAllLines(files.work("last.log")));
        return Double.parseDouble(said.get(said.size() - 1));
    }
}
