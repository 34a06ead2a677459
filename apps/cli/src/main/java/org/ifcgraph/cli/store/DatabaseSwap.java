package org.ifcgraph.cli.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ifcgraph.IfcGraphException;

/**
 * How a new database takes the place of a store's old one. Only the database's own two folders move. The old ones are
 * set aside, with a proof of which database succeeds them, and deleted only once that very database is in place.
 * Whoever finds this unfinished completes or undoes it.
 */
record DatabaseSwap(StoreFolder folder) {
    /** What a database takes that holds nothing, with room to spare. */
    private static final long EMPTY_BYTES = 64 << 20;

    /** A step that a kill cannot cut in half. */
    record Move(Path from, Path to) {
        void make() throws IOException {
            Files.move(from, to, ATOMIC_MOVE);
            Disk.sync(to.resolveSibling(""));
        }
    }

    /** Why the database must be changed in place, if a successor would undo or lose something. */
    Optional<String> obstacle() {
        DatabaseFiles old = folder.database();
        try {
            for (Path left : List.of(folder.unfinished(), folder.previous().data())) {
                if (Files.exists(left)) {
                    return Optional.of(left + " cannot be deleted");
                }
            }
            List<Path> own = old.paths();
            List<Path> all = new ArrayList<>(List.of(
                    old.data(), old.records().resolveSibling(""), old.log().resolveSibling("")));
            all.addAll(own);
            FileStore disk = Files.getFileStore(folder.home());
            for (Path path : all) {
                if (Files.isSymbolicLink(path) || !Files.getFileStore(path).equals(disk)) {
                    return Optional.of(path + " is linked or mounted from elsewhere");
                }
                if (own.contains(path) && !old.isNeo4js(path)) {
                    return Optional.of(path + " is not one of the database's files");
                }
                if (!Files.isWritable(path)) {
                    return Optional.of(path + " may not be changed");
                }
            }
            return foreignOwner(own).map(path -> "new files cannot be given the owner and group of " + path);
        } catch (IOException e) {
            return Optional.of("its files cannot be examined (" + e + ")");
        }
    }

    /** Only trying shows whether this user may give a file away. */
    private Optional<Path> foreignOwner(List<Path> paths) throws IOException {
        Set<FilePermissions> tried = new HashSet<>();
        for (Path path : paths) {
            Optional<FilePermissions> rights = FilePermissions.of(path);
            if (rights.isPresent() && tried.add(rights.get())) {
                Path probe = Files.createDirectory(folder.unfinished());
                try {
                    rights.get().giveTo(probe);
                } catch (IOException e) {
                    return Optional.of(path);
                } finally {
                    Files.delete(probe);
                }
            }
        }
        return Optional.empty();
    }

    /** Whether the disk can take a copy of this part of the database, and as much again while that is sorted. */
    boolean hasRoomFor(double share) {
        try {
            DatabaseFiles old = folder.database();
            return Files.getFileStore(folder.home()).getUsableSpace()
                    > 2 * share * old.bytes() + old.system().bytes() + EMPTY_BYTES;
        } catch (IOException e) {
            return false;
        }
    }

    /** Makes the Neo4j home for a new database. */
    Path begin() throws IOException {
        return createAsPrivate(folder.unfinished());
    }

    /** Whoever cannot read the database cannot read what is put in this folder. */
    private Path createAsPrivate(Path path) throws IOException {
        Files.createDirectory(path);
        Optional<FilePermissions> rights =
                folder.database().exists() ? folder.database().rights() : Optional.empty();
        if (rights.isPresent()) {
            rights.get().giveTo(path);
        }
        return path;
    }

    /** Lends the successor the system database, from which it takes its id. The old database must have been stopped. */
    void lendSystem() throws IOException {
        DatabaseFiles from = folder.database().system();
        DatabaseFiles to = folder.successor().system();
        if (from.exists()) {
            Disk.clear(to.records());
            Disk.clear(to.log());
            from.copyTo(to);
        }
    }

    void putInPlace() throws IOException {
        for (Move move : prepare()) {
            move.make();
        }
    }

    /** Readies the whole, stopped successor. The last of the moves makes it the store's database. */
    List<Move> prepare() throws IOException {
        DatabaseFiles now = folder.database();
        DatabaseFiles next = folder.successor();
        if (!now.exists()) {
            return List.of(new Move(next.data(), now.data()));
        }
        DatabaseFiles aside = folder.previous();
        next.takeRightsOf(now);
        createAsPrivate(aside.data());
        createAsPrivate(aside.records().resolveSibling(""));
        createAsPrivate(aside.log().resolveSibling(""));
        Disk.sync(Files.copy(next.identity(), proof()));
        Disk.sync(aside.data());
        Disk.sync(folder.home());
        return List.of(
                new Move(now.records(), aside.records()),
                new Move(now.log(), aside.log()),
                new Move(next.log(), now.log()),
                new Move(next.records(), now.records()));
    }

    /** While this exists, nothing of the previous database has been deleted. */
    private Path proof() {
        return folder.previous().data().resolve("successor");
    }

    /** Leaves one whole database, or none if there never was one. Where it cannot tell which, it deletes nothing. */
    void settle() throws IOException {
        if (Files.exists(folder.previous().data())) {
            settlePrevious();
        }
        if (Files.exists(folder.retired().data())) {
            settleRetired();
        }
        Disk.clear(folder.unfinished());
    }

    private void settlePrevious() throws IOException {
        DatabaseFiles now = folder.database();
        DatabaseFiles old = folder.previous();
        if (old.exists() && Files.exists(proof())) {
            if (!now.exists()) {
                if (old.hasLog()) {
                    // The successor's log may have moved in already.
                    now.delete();
                }
                restore(old, old.log(), now.log());
                restore(old, old.records(), now.records());
            } else if (!now.hasLog() || !Files.exists(now.identity()) || Files.mismatch(now.identity(), proof()) >= 0) {
                throw twoDatabases(old);
            }
        } else if (!now.exists()) {
            throw new IfcGraphException("The database of the store " + folder.home() + " is not in " + now.data()
                    + ". Check that nothing is mounted over that folder.");
        }
        if (Disk.deleteIfPossible(proof())) {
            Disk.sync(old.data());
            old.delete();
            List.of(old.records().resolveSibling(""), old.log().resolveSibling(""), old.data())
                    .forEach(Disk::deleteIfPossible);
        }
    }

    /** That successor was whole, with a copy of all else in the data folder, once it had left the unfinished home. */
    private void settleRetired() throws IOException {
        DatabaseFiles now = folder.database();
        DatabaseFiles old = folder.retired();
        if (!now.exists()) {
            restore(old, old.data(), now.data());
            return;
        }
        if (old.exists() && (folder.successor().exists() || (old.hasLog() && !now.hasLog()))) {
            throw twoDatabases(old);
        }
        old.delete();
        if (old.paths().isEmpty()) {
            Disk.clear(old.data());
        }
    }

    private IfcGraphException twoDatabases(DatabaseFiles old) {
        return new IfcGraphException("An interrupted job left the database of the store " + folder.home() + " in "
                + old.data() + ", and " + folder.database().data()
                + " now has another. Nothing was deleted. Move the folder that you do not want out of the store.");
    }

    private void restore(DatabaseFiles old, Path from, Path to) {
        try {
            if (Files.exists(from)) {
                Files.createDirectories(to.resolveSibling(""));
                merge(from, to, old.records());
            }
        } catch (IOException e) {
            throw new IfcGraphException(
                    "An interrupted job left the database of the store " + folder.home() + " in " + old.data()
                            + ", and it cannot be moved back (" + e.getMessage()
                            + "). Nothing of it was deleted. Unmount or remove "
                            + to + ", and run the command again.",
                    e);
        }
    }

    /** Moves a folder to where another may have been made since. The records go last, as they make it a database. */
    private static void merge(Path from, Path to, Path records) throws IOException {
        if (!Files.exists(to, NOFOLLOW_LINKS) || (Files.isDirectory(to, NOFOLLOW_LINKS) && Disk.deleteIfPossible(to))) {
            new Move(from, to).make();
        } else if (Files.isDirectory(from, NOFOLLOW_LINKS) && Files.isDirectory(to) && !from.equals(records)) {
            for (Path entry : Disk.list(from).stream()
                    .sorted(Comparator.comparing(records::startsWith))
                    .toList()) {
                merge(entry, to.resolve(from.relativize(entry)), records);
            }
            Files.delete(from);
        } else {
            throw new FileAlreadyExistsException(to.toString(), null, "is in the way");
        }
    }
}
