package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;

/**
 * Tells other commands how to reach the server that holds a store. It counts only while the store's lock is held, which
 * the system frees however the server ends.
 *
 * @param password that of {@link #USER}, new for each run of the server
 */
public record ServerMarker(String bolt, String password, String browser) {
    /** The commands have a user of their own, so that a password that someone chose is never written to a file. */
    public static final String USER = "ifcgraph";

    private static final String FILE = "ifcgraph.server";

    public static Optional<ServerMarker> read(Path home) {
        try {
            List<String> lines = Files.readAllLines(home.resolve(FILE));
            return lines.size() == 3
                    ? Optional.of(new ServerMarker(lines.get(0), lines.get(1), lines.get(2)))
                    : Optional.empty();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw new IfcGraphException(
                    "The store " + home + " is held by 'ifcgraph serve', and " + FILE
                            + " there cannot be read. Log in with --uri, -u and -p.",
                    e);
        }
    }

    public void write(Path home) throws IOException {
        PrivateFile.write(home.resolve(FILE), bolt + "\n" + password + "\n" + browser + "\n");
    }

    public static void delete(Path home) throws IOException {
        Files.deleteIfExists(home.resolve(FILE));
    }
}
