package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A model's life in a local store, as whole processes, and a server's first minutes. */
record Life(Workspace files) {
    private static final int ROUNDS = 3;
    private static final String COUNT = "MATCH (n:Note)-[:ABOUT]->(:IfcRoot) RETURN 'kept ' + count(n) AS notes";

    /** Each round times neo4j-admin once, and all the jobs after it. */
    void run() throws IOException {
        Path file = files.institute(7);
        Path csv = files.fresh("csv");
        files.run(files.ifcgraph("import", file, "--csv", csv));
        Map<String, Race.Runner> jobs = new LinkedHashMap<>();
        jobs.put(
                "Into a new store",
                () -> files.run(files.ifcgraph("import", file, "--store", files.fresh("new")))
                        .seconds());
        jobs.put("Into a store with data", () -> {
            prepare();
            return onStore("import", file, "--model=big");
        });
        jobs.put("`--replace --force` there", () -> onStore("import", file, "--model=big", "--replace", "--force"));
        jobs.put("`export` to a file", () -> onStore("export", "big", "-o", files.work("export.ifc")));
        jobs.put("`drop`", () -> {
            double seconds = onStore("drop", "big");
            requireUsersData();
            return seconds;
        });
        Race.runAll(ROUNDS, () -> new WholeProcess(files).admin(csv), jobs)
                .forEach((work, race) -> race.printTime(work));
    }

    /** A small model, a user's nodes that are linked to it, and a user's index. */
    private void prepare() throws IOException {
        files.fresh("store");
        onStore("import", small(), "--model=small");
        onStore("query", "--write", "MATCH (w:IfcWall) CREATE (:Note {text: w.Name})-[:ABOUT]->(w)");
        onStore("query", "--write", "CREATE INDEX notes FOR (n:Note) ON (n.text)");
    }

    private void requireUsersData() throws IOException {
        onStore("query", COUNT.replace("RETURN", "USING INDEX n:Note(text) WHERE n.text IS NOT NULL RETURN"));
        if (!Files.readString(files.work("last.log")).contains("kept 3")) {
            throw new IOException("The user's nodes did not survive");
        }
    }

    private Path small() {
        return files.root().resolve("src-test-fixtures/ifc/sample.ifc");
    }

    private double onStore(Object... arguments) throws IOException {
        return in("store", arguments);
    }

    private double in(String store, Object... arguments) throws IOException {
        return files.run(files.ifcgraph(Stream.concat(Stream.of(arguments), Stream.of("--store", files.work(store)))
                        .toArray()))
                .seconds();
    }

    void smallInLarge() throws IOException {
        files.run(files.ifcgraph("import", files.institute(7), "--store", files.fresh("large")));
        files.run(files.ifcgraph("import", small(), "--model=other", "--store", files.fresh("tiny")));
        List<String> stores = List.of("tiny", "large");
        for (String store : stores) {
            in(store, "import", small());
        }
        Object[] replace = {"import", small(), "--replace", "--force"};
        Race.run(0, ROUNDS, () -> in("tiny", replace), () -> in("large", replace))
                .printTime("Replace the sample in a large store against a tiny one");
        Race.run(0, ROUNDS, () -> dropAndRestore("tiny"), () -> dropAndRestore("large"))
                .printTime("Drop it from those");
    }

    private double dropAndRestore(String store) throws IOException {
        double seconds = in(store, "drop", "sample");
        in(store, "import", small());
        return seconds;
    }

    void coldServer() throws IOException {
        try (Neo4jProcess server = new Neo4jProcess(files, files.fresh("server"))) {
            double seconds = files.run(files.ifcgraph("import", files.institute(7), "--uri", server.address))
                    .seconds();
            Race.row("7 copies over Bolt into a server that has just started", "", Race.seconds(seconds), "");
        }
    }
}
