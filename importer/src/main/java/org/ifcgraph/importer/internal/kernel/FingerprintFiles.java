package org.ifcgraph.importer.internal.kernel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionId;
import org.neo4j.storageengine.api.TransactionIdStore;

/**
 * Models' fingerprints, kept in a local store's database folder to spare an update the reading of every node. They hold only
 * while the store's last transaction is the one in the stamp beside them, so any other write voids them all. A file that is
 * missing, damaged or cannot be written costs nothing but that time.
 */
public final class FingerprintFiles {
    private static final String FOLDER = "ifcgraph-fingerprints";
    private static final String STAMP = "stamp";

    /** It must change whenever a fingerprint is worked out in another way. */
    private static final int VERSION = 2;

    private static final int BUFFER = 1 << 16;
    private static final int ENTRY = 2 * Long.BYTES;

    private final GraphDatabaseAPI database;
    private final Path folder;

    /** For a database that nobody else can write to. */
    public FingerprintFiles(GraphDatabaseService database) {
        this.database = (GraphDatabaseAPI) database;
        this.folder = this.database.databaseLayout().databaseDirectory().resolve(FOLDER);
    }

    private static Path file(Path folder, Model model) {
        return folder.resolve(
                UUID.nameUUIDFromBytes(model.name().getBytes(UTF_8)).toString());
    }

    /** The checksum covers which import the file is of. */
    private static CRC32 checksum(Model model) {
        CRC32 checksum = new CRC32();
        checksum.update((model.name() + " " + model.loadId() + " " + model.sourceHash()).getBytes(UTF_8));
        return checksum;
    }

    private String now() {
        TransactionId last = database.getDependencyResolver()
                .resolveDependency(TransactionIdStore.class)
                .getLastCommittedTransaction();
        return VERSION + " " + database.databaseId().databaseId().uuid() + " " + last.id() + " "
                + last.commitTimestamp();
    }

    /** Deletes them all unless they hold. Gives false if some are left that do not. */
    public boolean discardUnlessCurrent() {
        try {
            if (Files.isDirectory(folder) && !isCurrent()) {
                try (Stream<Path> files = Files.list(folder)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
            }
            return true;
        } catch (IOException | UncheckedIOException e) {
            passOver(e);
            return false;
        }
    }

    private boolean isCurrent() throws IOException {
        Path stamp = folder.resolve(STAMP);
        return Files.exists(stamp) && Arrays.equals(Files.readAllBytes(stamp), now().getBytes(UTF_8));
    }

    /** A model's fingerprints, if they are whole and hold. */
    public Optional<Fingerprints> read(Model model) {
        Path file = file(folder, model);
        try {
            if (!isCurrent() || !Files.exists(file) || Files.size(file) != ENTRY * model.instances() + Long.BYTES) {
                return Optional.empty();
            }
            CRC32 checksum = checksum(model);
            if (scan(file, model.instances(), checksum::update) != checksum.getValue()) {
                return Optional.empty();
            }
        } catch (IOException e) {
            passOver(e);
            return Optional.empty();
        }
        return Optional.of(out -> {
            try {
                scan(file, model.instances(), entries -> {
                    while (entries.hasRemaining()) {
                        out.instance(entries.getLong(), entries.getLong());
                    }
                });
            } catch (IOException e) {
                throw new IfcGraphException(
                        "Cannot read " + file + " (" + e.getMessage() + "). Delete it, and check the disk.", e);
            }
        });
    }

    /** Gives the entries, some at a time, and then the checksum behind them. */
    private static long scan(Path file, long entries, Consumer<ByteBuffer> out) throws IOException {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(file))) {
            byte[] bytes = new byte[BUFFER];
            for (long left = ENTRY * entries; left > 0; left -= BUFFER) {
                int length = (int) Math.min(BUFFER, left);
                in.readFully(bytes, 0, length);
                out.accept(ByteBuffer.wrap(bytes, 0, length));
            }
            return in.readLong();
        }
    }

    /** Notes an update, which changes no other model's fingerprints. All the files must have held just before it. */
    public void updated(Model model, Optional<Fingerprints> fingerprints) {
        try {
            Files.deleteIfExists(file(folder, model));
            fingerprints.ifPresent(known -> write(database.databaseLayout().databaseDirectory(), model, known));
            stamp();
        } catch (IOException e) {
            passOver(e);
        }
    }

    /** Writes a model's file into a database's folder. It counts once the store is stamped. */
    public static void write(Path databaseFolder, Model model, Fingerprints fingerprints) {
        CRC32 checksum = checksum(model);
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        try (OutputStream out =
                Files.newOutputStream(file(Files.createDirectories(databaseFolder.resolve(FOLDER)), model))) {
            Runnable flush = () -> {
                try {
                    checksum.update(bytes.array(), 0, bytes.position());
                    out.write(bytes.array(), 0, bytes.position());
                    bytes.clear();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            };
            fingerprints.forEach((stepId, fingerprint) -> {
                if (!bytes.putLong(stepId).putLong(fingerprint).hasRemaining()) {
                    flush.run();
                }
            });
            flush.run();
            bytes.putLong(checksum.getValue());
            flush.run();
        } catch (IOException | UncheckedIOException e) {
            passOver(e);
        }
    }

    /** Says that all the files hold for the store as it is now. */
    public void stamp() {
        try {
            if (Files.isDirectory(folder)) {
                Files.writeString(folder.resolve(STAMP), now());
            }
        } catch (IOException e) {
            passOver(e);
        }
    }

    private static void passOver(Exception e) {
        System.getLogger(FingerprintFiles.class.getName())
                .log(System.Logger.Level.DEBUG, "Fingerprints are not kept", e);
    }
}
