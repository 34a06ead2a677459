package org.ifcgraph.cli.store;

import java.io.File;
import java.io.IOException;
import java.util.Optional;

/** A temporary copy of a store's database, for reading while the store's own disk is full. */
record DatabaseCopy(TemporaryFolder folder, Engine engine) implements AutoCloseable {
    /** Copies a stopped database and starts an engine on the copy. Returns nothing if the temporary folder has no room either. */
    static Optional<DatabaseCopy> open(DatabaseFiles database, DiskSpace space) throws IOException {
        long needed = space.databaseBytes() + database.system().bytes() + space.bytesToOpen();
        if (new File(System.getProperty("java.io.tmpdir")).getUsableSpace() < needed) {
            return Optional.empty();
        }
        TemporaryFolder folder = new TemporaryFolder();
        try {
            DatabaseFiles copy = new StoreFolder(folder.path()).database();
            database.copyTo(copy);
            database.system().copyTo(copy.system());
            return Optional.of(new DatabaseCopy(folder, Engine.start(folder.path(), Engine.Options.NONE)));
        } catch (IOException | RuntimeException e) {
            folder.close();
            throw e;
        }
    }

    @Override
    public void close() {
        try (folder) {
            engine.close();
        }
    }
}
