package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.ifcgraph.cli.output.Console;

/** A private folder in the system's temporary folder. It is deleted when it is closed, or when the process is stopped. */
public final class TemporaryFolder implements AutoCloseable {
    private final Path path;
    private final Thread onExit;

    public TemporaryFolder() throws IOException {
        path = Files.createTempDirectory("ifcgraph").toRealPath();
        onExit = new Thread(() -> Disk.clear(path), "ifcgraph-temporary");
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        Disk.clear(path);
        if (!Console.isStopping()) {
            Runtime.getRuntime().removeShutdownHook(onExit);
        }
    }
}
