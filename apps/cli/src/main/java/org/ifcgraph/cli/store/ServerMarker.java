package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Tells other commands how to reach the process that holds a store and shares it. It counts only while the store's lock
 * is held, which the system frees however that process ends.
 *
 * @param password that of {@link #USER}, new for each run
 * @param browser the address of Neo4j Browser, which only {@code serve} has
 */
public record ServerMarker(String bolt, String password, Optional<String> browser) {
    /** The commands have a user of their own, so that a password that someone chose is never written to a file. */
    public static final String USER = "ifcgraph";

    private static final String FILE = "ifcgraph.server";

    /**
     * The marker in a store's folder, if it has one.
     *
     * @throws IOException if there is one that this user may not read
     */
    public static Optional<ServerMarker> read(Path home) throws IOException {
        try {
            List<String> lines = Files.readAllLines(home.resolve(FILE));
            return lines.size() == 3
                    ? Optional.of(new ServerMarker(
                            lines.get(0),
                            lines.get(1),
                            Optional.of(lines.get(2)).filter(line -> !line.isEmpty())))
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** Writes it for those who may change the database's files, since its login may change the database. */
    public void write(Path home) throws IOException {
        PrivateFile.write(
                home.resolve(FILE),
                bolt + "\n" + password + "\n" + browser.orElse("") + "\n",
                new StoreFolder(home).database().rights().map(FilePermissions::ofSecret));
    }

    /** Whether the process that wrote this still shares the store. */
    public boolean stands(Path home) {
        try {
            return read(home).equals(Optional.of(this)) && StoreLock.isHeld(new StoreFolder(home).lock());
        } catch (IOException e) {
            return false;
        }
    }

    /** For the holder of the lock. A marker that stays counts for nothing once the lock is free. */
    public static void withdraw(Path home) {
        Disk.deleteIfPossible(home.resolve(FILE));
    }
}
