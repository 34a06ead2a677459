package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;
import org.neo4j.io.fs.FileUtils;

/** A store in the temporary folder, which lets Cypher and paths be run on files, and is gone afterwards. */
final class ScratchStore implements AutoCloseable {
    private final Console console;
    private final Path folder;
    private final Connection connection;
    private final Thread whenStopped = new Thread(this::delete);

    ScratchStore(Console console) throws IOException {
        this.console = console;
        this.folder = Files.createTempDirectory("ifcgraph");
        this.connection =
                new Connection(null, folder.resolve("store"), new StoreWait(Duration.ZERO, console::note), console);
        Runtime.getRuntime().addShutdownHook(whenStopped);
    }

    /** Imports each file as the model that has its place among the names. */
    Connection holding(List<Path> files, List<String> names, ImportOptions options) {
        for (int i = 0; i < files.size(); i++) {
            new ImportRun(connection.destination(), options.withModel(names.get(i)), ImportListener.NONE)
                    .run(List.of(Input.of(files.get(i))))
                    .forEach(report -> report.failure().ifPresent(failure -> {
                        throw failure;
                    }));
        }
        return connection;
    }

    private void delete() {
        try {
            FileUtils.deleteDirectory(folder);
        } catch (IOException e) {
            console.warn("The temporary folder " + folder + " could not be deleted.");
        }
    }

    @Override
    public void close() {
        try {
            connection.close();
        } finally {
            delete();
            if (!Console.isStopping()) {
                Runtime.getRuntime().removeShutdownHook(whenStopped);
            }
        }
    }
}
