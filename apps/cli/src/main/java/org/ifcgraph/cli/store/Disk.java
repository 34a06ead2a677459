package org.ifcgraph.cli.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** File operations that the JDK lacks. They do not follow links. */
final class Disk {
    private Disk() {}

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }

    /** Copies a folder with all the files in it that can be read. Unlike the other methods, this follows links. */
    static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from)) {
            Files.createDirectories(to);
            for (Path entry : list(from)) {
                copy(entry, to.resolve(from.relativize(entry)));
            }
        } else if (Files.isRegularFile(from) && Files.isReadable(from)) {
            Files.copy(from, to);
        }
    }

    /** Deletes a file or an empty folder, and tells whether it is gone. */
    static boolean deleteIfPossible(Path path) {
        try {
            Files.deleteIfExists(path);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    /** Deletes all of a folder that can be deleted. The rest only takes room, which must not keep anyone from the store. */
    static void clear(Path path) {
        if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
            try {
                list(path).forEach(Disk::clear);
            } catch (IOException e) {
                return;
            }
        }
        deleteIfPossible(path);
    }

    /** So that a power cut cannot keep a later change to a folder, and lose this one. */
    static void sync(Path path) {
        try (FileChannel channel = FileChannel.open(path)) {
            channel.force(true);
        } catch (IOException e) {
            // Windows cannot open a folder, and orders these changes itself.
        }
    }
}
