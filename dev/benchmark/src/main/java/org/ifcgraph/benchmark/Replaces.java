package org.ifcgraph.benchmark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Replacing a model by its next revision, and replacing or dropping one of several, as whole processes. */
record Replaces(Workspace files) {
    private static final int ROUNDS = 3;

    /** For the jobs whose single ratios scatter the most. */
    private static final int MORE_ROUNDS = 7;

    private static final String POINT = "IFCCARTESIANPOINT((";

    /** The copies with as many points moved as make 1% of the instances. */
    Path revised(Path copies) throws IOException {
        long points;
        long instances;
        try (Stream<String> lines = Files.lines(files.institute(1), ISO_8859_1)) {
            List<String> all = lines.filter(line -> line.startsWith("#")).toList();
            instances = all.size();
            points = all.stream().filter(line -> line.contains(POINT)).count();
        }
        long step = 100 * points / instances;
        AtomicLong seen = new AtomicLong();
        return rewritten(
                copies,
                "revised",
                line -> line.contains(POINT) && seen.incrementAndGet() % step == 0
                        ? line.replaceFirst("\\(\\([^,]+", "((" + seen + ".125")
                        : line);
    }

    private Path renumbered() throws IOException {
        return rewritten(files.institute(7), "renumbered", line -> Workspace.shifted(line, 1));
    }

    private Path rewritten(Path copies, String how, UnaryOperator<String> edit) throws IOException {
        Path file = files.work(how + "-" + copies.getFileName());
        if (!Files.exists(file)) {
            try (BufferedReader in = Files.newBufferedReader(copies, ISO_8859_1);
                    Writer out = Files.newBufferedWriter(file, ISO_8859_1)) {
                for (String line = in.readLine(); line != null; line = in.readLine()) {
                    out.append(edit.apply(line)).append('\n');
                }
            }
        }
        return file;
    }

    private ProcessBuilder command(Object where, Object... arguments) {
        return files.ifcgraph(
                Stream.concat(Stream.of(arguments), Stream.of(where)).toArray());
    }

    private String store(String name) {
        return "--store=" + files.work(name);
    }

    private double first(Path file, String store, Object... more) throws IOException {
        files.fresh(store);
        Object[] arguments = Stream.concat(Stream.of("import", file, "--model=big"), Stream.of(more))
                .toArray();
        return files.run(command(store(store), arguments)).seconds();
    }

    private double replace(Path file, String where, String way) throws IOException {
        return ran(command(where, "import", file, "--model=big", "--replace"), way);
    }

    private double ran(ProcessBuilder replace, String way) throws IOException {
        double seconds = files.run(replace).seconds();
        if (!Files.readString(files.work("last.log")).contains(way)) {
            throw new IOException(replace.command() + " did not take the way " + way);
        }
        return seconds;
    }

    void local() throws IOException {
        Path before = files.institute(7);
        Path after = revised(files.institute(7));
        String store = store("replaced");
        Map<String, Race.Runner> jobs = new LinkedHashMap<>();
        jobs.put("1% of 7 copies changed", () -> replace(after, store, "CHANGES"));
        jobs.put("The same, after a user has written to the store", () -> {
            files.run(command(
                    store, "query", "--write", "MATCH (d:IfcDoor) SET d:Inspected CREATE (:Note)-[:ABOUT]->(d)"));
            return replace(before, store, "CHANGES");
        });
        Race.runAll(ROUNDS, () -> first(before, "replaced"), jobs).forEach((work, race) -> race.printTime(work));
        Race.run(0, MORE_ROUNDS, () -> first(before, "replaced", "--enrich"), () -> replace(after, store, "CHANGES"))
                .printTime("1% changed, with shortcuts");
        Path renumbered = renumbered();
        first(before, "replaced");
        Race.run(
                        0,
                        MORE_ROUNDS,
                        () -> ran(command(store, "import", before, "--model=big", "--replace", "--force"), "NEW_STORE"),
                        () -> replace(renumbered, store, "NEW_STORE"))
                .printTime("Every id renumbered, against `--force`");
    }

    void bolt() throws IOException {
        Path before = files.institute(7);
        Path after = revised(files.institute(7));
        first(before, "server");
        try (Neo4jProcess server = new Neo4jProcess(files, files.work("server"))) {
            String uri = "--uri=" + server.address;
            Race.run(
                            0,
                            1,
                            () -> ran(
                                    command(uri, "import", before, "--model=big", "--replace", "--force"),
                                    "WHOLE_MODEL"),
                            () -> replace(after, uri, "CHANGES"))
                    .printTime("1% changed, over Bolt, against `--force`");
        }
    }

    void scale() throws IOException {
        Race.run(0, 1, () -> inSmallHeap(7), () -> inSmallHeap(70))
                .printTime("1% of 70 copies against 1% of 7, 2 GB heap");
    }

    private double inSmallHeap(int copies) throws IOException {
        first(files.institute(copies), "replaced");
        ProcessBuilder replace =
                command(store("replaced"), "import", revised(files.institute(copies)), "--model=big", "--replace");
        replace.environment().put("JAVA_OPTS", "-Xmx2g");
        return ran(replace, "CHANGES");
    }

    /** The Institute beside the 7 copies, where it is written and deleted in place. */
    void amongOthers() throws IOException {
        Path institute = files.institute(1);
        String store = store("several");
        first(files.institute(7), "several");
        Map<String, Race.Runner> jobs = new LinkedHashMap<>();
        jobs.put("`--replace --force` of the Institute beside the 7 copies", () -> {
            files.run(command(store, "import", institute, "--model=one"));
            return ran(command(store, "import", institute, "--model=one", "--replace", "--force"), "REPLACED");
        });
        jobs.put(
                "Its `drop` there",
                () -> files.run(command(store, "drop", "one")).seconds());
        Race.runAll(MORE_ROUNDS, () -> first(institute, "new"), jobs).forEach((work, race) -> race.printTime(work));
    }

    /** Both ways to write, on each side of the boundary at which the write strategy changes from one to the other. */
    void rebuild() throws IOException {
        for (List<Integer> sizes : List.of(List.of(1, 1), List.of(3, 1), List.of(3, 7))) {
            Race.run(0, 1, () -> addAndReplace(sizes, "never"), () -> addAndReplace(sizes, "always"))
                    .printTime("Adding and replacing " + sizes.get(0) + " copies beside " + sizes.get(1)
                            + ": rebuilt against in place");
        }
    }

    private double addAndReplace(List<Integer> sizes, String policy) throws IOException {
        first(files.institute(sizes.get(1)), "rebuilt");
        ProcessBuilder add = command(
                store("rebuilt"), "import", files.institute(sizes.get(0)), "--model=one", "--replace", "--force");
        add.environment().put("IFCGRAPH_REBUILD", policy);
        double added = files.run(add).seconds();
        double replaced = files.run(add).seconds();
        Race.row("With IFCGRAPH_REBUILD=" + policy + ": add, replace", Race.seconds(added), Race.seconds(replaced), "");
        return added + replaced;
    }
}
