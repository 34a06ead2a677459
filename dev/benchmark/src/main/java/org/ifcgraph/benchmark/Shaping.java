package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Shapes, rooms and routes, as whole processes. */
record Shaping(Workspace files) {
    private static final List<String> ENGINES = List.of("web-ifc", "ifc-lite");

    /** Each round's baseline is the engine that was faster in it. */
    void againstOthers() throws IOException {
        for (Path file : List.of(
                files.institute(7),
                files.office(),
                files.unpacked(files.corpus().resolve("Schependomlaan_LINDEN-Kozijnen.ifczip")),
                files.unpacked(
                        files.corpus().resolveSibling("federated").resolve("FM_ARC_DigitalHub_with_SB.ifczip")))) {
            Map<String, Double> best = new TreeMap<>();
            Race.run(
                            1,
                            5,
                            () -> {
                                double least = Double.POSITIVE_INFINITY;
                                for (String engine : ENGINES) {
                                    double seconds = files.run(files.process(
                                                            List.of("node"),
                                                            files.root().resolve("dev/benchmark/meshers.mjs"),
                                                            engine,
                                                            file)
                                                    .directory(files.work("").toFile()))
                                            .seconds();
                                    best.merge(engine, seconds, Math::min);
                                    least = Math.min(least, seconds);
                                }
                                return least;
                            },
                            () -> files.run(files.ifcgraph("shapes", "--file", file, "--format=csv"))
                                    .seconds())
                    .printTime("`shapes --file` " + file.getFileName() + " against the faster engine");
            best.forEach((engine, seconds) -> Race.row("The best round of " + engine, Race.seconds(seconds), "", ""));
            new IfcOpenShell(files)
                    .race(
                            "`shapes --file` " + file.getFileName(),
                            "shapes",
                            List.of(file),
                            files.timed("shapes", "--file", file, "--format=csv"));
        }
    }

    void rooms() throws IOException {
        Race.run(0, 3, () -> load(7, "--enrich"), () -> load(7, "--shapes"))
                .printTime("`import --enrich --shapes` of 7 copies against `import --enrich`");
        // The copies repeat their names, so these are the STEP ids of two offices of the first.
        Race.run(0, 3, () -> run(7, "route", "#27408", "#30798"), () -> run(7, "route", "--to-exit"))
                .printTime("`route --to-exit` for every space of 7 copies against one route");
        files.fresh("campus-7");
    }

    void scale() throws IOException {
        load(7, "--format=csv");
        load(70, "--format=csv");
        Race.run(0, 1, () -> run(7, "shapes", "--format=csv"), () -> run(70, "shapes", "--format=csv"))
                .printTime("`shapes` of 70 stored copies against 7, 2 GB heap");
        Race.run(0, 1, () -> run(7, "enrich", "--shapes"), () -> run(70, "enrich", "--shapes"))
                .printTime("`enrich --shapes` of 70 copies against 7, 2 GB heap");
        files.fresh("campus-7");
        files.fresh("campus-70");
    }

    private double load(int copies, String option) throws IOException {
        files.fresh("campus-" + copies);
        return run(copies, "import", files.campus(copies).toString(), option);
    }

    private double run(int copies, String... arguments) throws IOException {
        ProcessBuilder command =
                files.ifcgraph(Stream.concat(Stream.of(arguments), Stream.of("--store", files.work("campus-" + copies)))
                        .toArray());
        command.environment().put("JAVA_OPTS", "-Xmx2g");
        return files.run(command).seconds();
    }
}
