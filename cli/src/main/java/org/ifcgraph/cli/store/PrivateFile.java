package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Files that hold a password. */
public final class PrivateFile {
    private PrivateFile() {}

    /** Writes a file in one step. On POSIX a temporary file is its owner's alone from the start. */
    public static void write(Path file, String text) throws IOException {
        Path part = Files.createTempFile(file.resolveSibling("."), "ifcgraph", ".part");
        try {
            Files.move(Files.writeString(part, text), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
