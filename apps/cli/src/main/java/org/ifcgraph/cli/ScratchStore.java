package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cli.store.TemporaryFolder;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.Input;

/** A store in the temporary folder, which lets Cypher and paths be run on files, and is gone afterwards. */
final class ScratchStore implements AutoCloseable {
    private final TemporaryFolder folder = new TemporaryFolder();
    private final Connection connection;

    ScratchStore(Console console) throws IOException {

        this.connection = new Connection(
                null, folder.path().resolve("store"), new StoreWait(Duration.ZERO, console::note), console);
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

    @Override
    public void close() {
        try (folder) {
            connection.close();
        }
    }
}
