package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Small commands as whole processes, against a one-line query on a closed store. Each store has Office_A and the sample. */
record QuickCommands(Workspace files) {
    private static final String DOORS = "MATCH (d:IfcDoor) RETURN count(d)";
    private static final int ROUNDS = 7;

    void run() throws IOException {
        Path sample = files.root().resolve("src-test-fixtures/ifc/sample.ifc");
        Path closed = store("quick", sample);
        Path served = store("quick-served", sample);
        Path assisted = store("quick-assisted", sample);
        Map<String, Race.Runner> commands = new LinkedHashMap<>();
        commands.put("`--version`", files.timed("--version"));
        commands.put("That `query` through `serve`", files.timed("query", DOORS, "--store", served));
        commands.put("That `query` through `mcp`", files.timed("query", DOORS, "--store", assisted));
        commands.put("Replace the sample", files.timed("import", sample, "--replace", "--force", "--store", closed));

        Process server = share(served, "serve", "--http-port=0", "--bolt-port=0", "--store", served);
        try {
            Process assistant = share(assisted, "mcp", "--store", assisted);
            try {
                for (Race.Runner warmUp : commands.values()) {
                    warmUp.seconds();
                }
                Race.runAll(ROUNDS, files.timed("query", DOORS, "--store", closed), commands)
                        .forEach((work, race) -> race.printTime(work + ", against a `query` on a closed store"));
            } finally {
                end(assistant);
            }
        } finally {
            end(server);
        }
    }

    /** Commands that read a whole model, and an import, through a server that has run each of them twice before. */
    void served() throws IOException {
        Path closed = files.fresh("quick");
        Path served = files.fresh("quick-served");
        for (Path store : List.of(closed, served)) {
            files.run(files.ifcgraph("import", files.institute(1), "--model=institute", "--store", store));
        }
        Process server = share(served, "serve", "--http-port=0", "--bolt-port=0", "--store", served);
        try {
            for (List<String> command : List.of(
                    List.of("shapes", "--format=csv"),
                    List.of("route", "--to-exit"),
                    List.of("table", "--of=IfcElement"))) {
                Race.run(
                                2,
                                3,
                                files.timed(command.get(0), command.get(1), "--store", closed),
                                files.timed(command.get(0), command.get(1), "--store", served))
                        .printTime("`" + command.get(0) + "` through `serve` against a closed store");
            }
            AtomicInteger round = new AtomicInteger();
            Race.run(
                            2,
                            3,
                            () -> files.timed("import", files.office(), "--store", files.fresh("new"))
                                    .seconds(),
                            () -> files.timed(
                                            "import",
                                            files.office(),
                                            "--model=office" + round.incrementAndGet(),
                                            "--store",
                                            served)
                                    .seconds())
                    .printTime("Office_A into a warm server against a new store");
        } finally {
            end(server);
        }
    }

    private Path store(String name, Path sample) throws IOException {
        Path store = files.fresh(name);
        files.run(files.ifcgraph("import", files.office(), sample, "--store", store));
        return store;
    }

    /** Starts a command, and waits until it shares the store. */
    private Process share(Path store, Object... arguments) throws IOException {
        Path log = files.work(store.getFileName() + ".log");
        Process process = files.ifcgraph(arguments).redirectOutput(log.toFile()).start();
        while (!Files.exists(store.resolve("ifcgraph.server"))) {
            if (!process.isAlive()) {
                throw new IOException("The store was not shared:\n" + Files.readString(log));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
        }
        return process;
    }

    private static void end(Process process) {
        process.destroy();
        process.onExit().join();
    }
}
