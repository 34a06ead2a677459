package org.ifcgraph.cli.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The two folders that one database has in a Neo4j data folder. All else there may be the user's. */
record DatabaseFiles(Path data, String name) {
    /**
     * The files that Neo4j keeps in them, by their path from the data folder. That includes what it leaves after a kill:
     * the torn end of its log, and the temporary files of an index. Release 1.2 also kept ifcgraph-fingerprints there.
     */
    private static final Pattern NEO4JS = Pattern.compile("""
            (?x) transactions/\\w+ (/(neostore\\.transaction\\.db|checkpoint)\\.\\d+)?
            | databases/\\w+ (
                /database_lock | /id-buffer\\.tmp\\.\\d+
                | /corrupted-neostore\\.transaction\\.db (/corrupted-[\\w.-]+\\.zip)?
                | /ifcgraph-fingerprints (/stamp | /[0-9a-f-]{36})?
              | /neostore (\\.(counts|indexstats|relationshipgroupstore\\.degrees
                  |(labeltoken|node|property|relationship|relationshipgroup|relationshiptype|schema)store)
                  \\.db (\\.(names|labels|arrays|strings|index|index\\.keys))? (\\.id)?)?
              | /schema (/index (/[a-z-]+-\\d+\\.\\d+ (/\\d+ (
                  /index-\\d+ (\\.(b|ext|dup|scan_updates|scan-\\d+))* | /\\d+\\.tx | /archive-[\\w.-]+\\.zip | /failure-message | /fulltext-index\\.properties
                | /\\d+ (/(segments_\\w+ | _[0-9a-z]+(_\\w+)?\\.[a-z]{2,4} | write\\.lock))?
              )?)?)?)?
            )?""");

    /** The database that has the graph. */
    static DatabaseFiles in(Path data) {
        return new DatabaseFiles(data, "neo4j");
    }

    /** The one beside it that has the logins. */
    DatabaseFiles system() {
        return new DatabaseFiles(data, "system");
    }

    Path records() {
        return data.resolve("databases").resolve(name);
    }

    Path log() {
        return data.resolve("transactions").resolve(name);
    }

    /** A small file that differs between any two databases, and that running one does not change. */
    Path identity() {
        return records().resolve("neostore");
    }

    /** An empty folder, such as a start script makes, is no database. One that may not be listed counts as one. */
    boolean exists() {
        return holdsAnything(records());
    }

    boolean hasLog() {
        return holdsAnything(log());
    }

    private static boolean holdsAnything(Path folder) {
        String[] entries = folder.toFile().list();
        return entries == null ? Files.isDirectory(folder) : entries.length > 0;
    }

    /** The two folders and all that is in them, each folder before what it holds. Links are not followed. */
    List<Path> paths() throws IOException {
        List<Path> all = new ArrayList<>();
        for (Path part : List.of(records(), log())) {
            if (Files.exists(part, NOFOLLOW_LINKS)) {
                try (Stream<Path> below = Files.walk(part)) {
                    below.forEach(all::add);
                } catch (UncheckedIOException e) {
                    throw e.getCause();
                }
            }
        }
        return all;
    }

    long bytes() throws IOException {
        return paths().stream().mapToLong(path -> path.toFile().length()).sum();
    }

    long logBytes() throws IOException {
        return paths().stream()
                .filter(path -> path.startsWith(log()))
                .mapToLong(path -> path.toFile().length())
                .sum();
    }

    void copyTo(DatabaseFiles target) throws IOException {
        Disk.copy(records(), target.records());
        Disk.copy(log(), target.log());
    }

    /** Whether Neo4j made this one of the {@link #paths}. */
    boolean isNeo4js(Path path) {
        return !Files.isSymbolicLink(path)
                && NEO4JS.matcher(data.relativize(path).toString().replace(File.separatorChar, '/'))
                        .matches();
    }

    /** Deletes what Neo4j made. Anything else stays, with the folders that lead to it, as does what cannot be deleted. */
    void delete() throws IOException {
        List<Path> all = paths();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (isNeo4js(all.get(i))) {
                Disk.deleteIfPossible(all.get(i));
            }
        }
    }

    /** The rights of the records' folder, less those of whom a folder above it, or the files in it, keep out. */
    Optional<FilePermissions> rights() throws IOException {
        Optional<FilePermissions> rights = FilePermissions.of(records());
        for (Path guard : List.of(data, data.resolve("databases"), identity())) {
            if (rights.isPresent() && Files.exists(guard)) {
                rights = Optional.of(
                        rights.get().within(FilePermissions.of(guard).orElseThrow()));
            }
        }
        return rights;
    }

    /** Gives each file and folder the rights of its counterpart, or else those of the nearest one of its kind. */
    void takeRightsOf(DatabaseFiles old) throws IOException {
        List<Path> olds = old.paths();
        for (Path path : paths()) {
            Optional<FilePermissions> rights = FilePermissions.of(counterpart(path, old, olds));
            if (rights.isPresent()) {
                rights.get().giveTo(path);
            }
        }
    }

    private Path counterpart(Path path, DatabaseFiles old, List<Path> olds) {
        boolean folder = Files.isDirectory(path);
        for (Path near = old.data.resolve(data.relativize(path)); near != null; near = near.getParent()) {
            for (Path other : olds) {
                if (other.startsWith(near) && Files.isDirectory(other) == folder) {
                    return other;
                }
            }
        }
        return path;
    }
}
