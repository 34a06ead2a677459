package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** What is in a store's folder. */
record StoreFolder(Path home) {
    private static final String LOCK = "ifcgraph.lock";
    private static final String UNFINISHED = "ifcgraph-unfinished";

    /** What a folder may hold and still count as empty. A volume's root has lost+found. */
    private static final Set<String> HARMLESS = Set.of(LOCK, UNFINISHED, "lost+found");

    Path lock() {
        return home.resolve(LOCK);
    }

    DatabaseFiles database() {
        return DatabaseFiles.in(home.resolve("data"));
    }

    /** The Neo4j home in which a new database is made. */
    Path unfinished() {
        return home.resolve(UNFINISHED);
    }

    DatabaseFiles successor() {
        return DatabaseFiles.in(unfinished().resolve("data"));
    }

    /** Where the old database is kept while its successor moves in. */
    DatabaseFiles previous() {
        return DatabaseFiles.in(home.resolve("ifcgraph-previous"));
    }

    /** Where release 1.1 kept the whole old data folder for that time. */
    DatabaseFiles retired() {
        return DatabaseFiles.in(home.resolve("ifcgraph-retired"));
    }

    boolean hasDatabase() {
        return Files.isDirectory(database().records())
                || previous().exists()
                || retired().exists();
    }

    boolean holdsOtherThings() throws IOException {
        return Disk.list(home).stream().anyMatch(entry -> !HARMLESS.contains(String.valueOf(entry.getFileName())));
    }
}
