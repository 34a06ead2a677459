package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** Files that hold a password. */
public final class PrivateFile {
    private PrivateFile() {}

    /** Writes a file in one step. On POSIX a temporary file is its owner's alone from the start. */
    public static void write(Path file, String text) throws IOException {
        write(file, text, Optional.empty());
    }

    /** The same, with those rights as far as this user can give them. */
    static void write(Path file, String text, Optional<FilePermissions> rights) throws IOException {
        Path part = Files.createTempFile(file.resolveSibling("."), "ifcgraph", ".part");
        try {
            Files.writeString(part, text);
            if (rights.isPresent() && !give(rights.get(), part)) {
                int writer = FilePermissions.of(part).orElseThrow().owner();
                give(
                        new FilePermissions(
                                writer, rights.get().group(), rights.get().mode()),
                        part);
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static boolean give(FilePermissions rights, Path file) {
        try {
            rights.giveTo(file);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
