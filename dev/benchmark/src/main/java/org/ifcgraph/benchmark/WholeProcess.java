package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The cases that time a process from start to exit. */
record WholeProcess(Workspace files) {
    private static final String STOREY = "\\IfcDoor.ContainedInStructure.RelatingStructure.Name";

    void bulk() throws IOException {
        Path csv = files.fresh("csv");
        files.run(files.ifcgraph("import", files.meshes(), "--csv", csv));
        Race.run(
                        0,
                        5,
                        () -> admin(csv),
                        () -> newStore(files.meshes(), "store", "").seconds())
                .printTime("Import the meshes into a new store");
    }

    /** With the collector that neo4j-admin's own launcher picks. */
    double admin(Path csv) throws IOException {
        Path home =
                Files.createDirectories(files.fresh("admin").resolve("conf")).getParent();
        ProcessBuilder admin = files.java(
                "-XX:+UseParallelGC",
                "org.neo4j.cli.AdminTool",
                "database",
                "import",
                "full",
                "@import.args",
                "--",
                "neo4j");
        admin.environment().putAll(Map.of("NEO4J_HOME", String.valueOf(home), "NEO4J_CONF", home + "/conf"));
        return files.run(admin.directory(csv.toFile())).seconds();
    }

    private Workspace.Usage newStore(Path file, String store, String javaOptions) throws IOException {
        ProcessBuilder command = files.ifcgraph("import", file, "--model", "institute", "--store", files.fresh(store));
        command.environment().put("JAVA_OPTS", javaOptions);
        return files.run(command);
    }

    void start() throws IOException {
        newStore(files.institute(1), "store", "");
        Race.run(
                        1,
                        7,
                        () -> files.run(files.java(Neo4jProcess.class.getName(), files.work("store")))
                                .seconds(),
                        () -> files.run(files.ifcgraph("resolve", STOREY, "--store", files.work("store")))
                                .seconds())
                .printTime("`resolve` on a closed store");
    }

    void scale() throws IOException {
        List<Workspace.Usage> small = new ArrayList<>();
        List<Workspace.Usage> large = new ArrayList<>();
        Race.run(0, 1, () -> record(small, 7), () -> record(large, 70))
                .printTime("10 million instances against 1 million, 2 GB heap");
        Race.row("Peak resident memory of those", peak(small), peak(large), "");
        Race.row("Size of those stores", size(files.work("store-7")), size(files.work("store-70")), "");
        List<String> hits = new ArrayList<>();
        for (int copies : List.of(7, 70)) {
            try (Neo4jProcess server = new Neo4jProcess(files, files.work("store-" + copies))) {
                hits.add(PathQueries.fromOneRoot(server.driver, "institute", STOREY));
            }
        }
        Race.row("A path from one root in those stores", hits.get(0), hits.get(1), "");
    }

    private double record(List<Workspace.Usage> runs, int copies) throws IOException {
        runs.add(newStore(files.institute(copies), "store-" + copies, "-Xmx2g"));
        return runs.get(runs.size() - 1).seconds();
    }

    private static String peak(List<Workspace.Usage> runs) {
        return runs.stream().mapToLong(Workspace.Usage::megabytes).max().orElseThrow() + " MB";
    }

    private static String size(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return (all.mapToLong(path -> path.toFile().length()).sum() >> 20) + " MB";
        }
    }
}
