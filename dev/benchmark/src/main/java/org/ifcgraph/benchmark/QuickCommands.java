package org.ifcgraph.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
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
        commands.put("`--version`", timed("--version"));
        commands.put("That `query` through `serve`", timed("query", DOORS, "--store", served));
        commands.put("That `query` through `mcp`", timed("query", DOORS, "--store", assisted));
        commands.put("Replace the sample", timed("import", sample, "--replace", "--force", "--store", closed));

        Process server = share(served, "serve", "--http-port=0", "--bolt-port=0", "--store", served);
        try {
            Process assistant = share(assisted, "mcp", "--store", assisted);
            try {
                for (Race.Runner warmUp : commands.values()) {
                    warmUp.seconds();
                }
                Race.runAll(ROUNDS, timed("query", DOORS, "--store", closed), commands)
                        .forEach((work, race) -> race.printTime(work + ", against a `query` on a closed store"));
            } finally {
                end(assistant);
            }
        } finally {
            end(server);
        }
    }

    private Path store(String name, Path sample) throws IOException {
        Path store = files.fresh(name);
        files.run(files.ifcgraph("import", files.office(), sample, "--store", store));
        return store;
    }

    private Race.Runner timed(Object... arguments) {
        return () -> files.run(files.ifcgraph(arguments)).seconds();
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
