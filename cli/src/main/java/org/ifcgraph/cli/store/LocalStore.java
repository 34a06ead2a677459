package org.ifcgraph.cli.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.bulk.BulkWriter;
import org.ifcgraph.importer.internal.bulk.Copy;
import org.ifcgraph.importer.internal.bulk.NewLoad;
import org.ifcgraph.importer.internal.job.Debris;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.config.Setting;

/**
 * A store's folder, which one process holds at a time. It has a whole database or none.
 */
public final class LocalStore implements AutoCloseable {

    /** What a database takes that holds nothing, with room to spare. */
    private static final long EMPTY_BYTES = 64 << 20;

    private final Path home;
    private final StoreFolder folder;
    private final FileChannel lock;
    private final FullDiskWatch watch;
    private @Nullable Engine engine;

    private LocalStore(Path home, FileChannel lock) {
        this.home = home;
        this.folder = new StoreFolder(home);
        this.lock = lock;
        this.watch = new FullDiskWatch(home);
    }

    /** Whether the folder has a database. */
    public static boolean exists(Path home) {
        return new StoreFolder(home).hasDatabase();
    }

    /** Whether a process has begun to make a database in the folder. It may have died since. */
    public static boolean isBegun(Path home) {
        return Files.exists(new StoreFolder(home).unfinished());
    }

    /** Refuses a folder that is no store and holds anything. */
    public static void requireUsable(Path home) {
        if (exists(home) || !Files.exists(home)) {
            return;
        }
        try {
            if (new StoreFolder(home).holdsOtherThings() && !exists(home)) {
                throw new IfcGraphException(
                        home + " is not an ifcgraph store, and it is not empty. Give --store a new or empty folder.");
            }
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }

    /** Takes the folder, and creates it if need be. Gives nothing if another process has it. */
    public static Optional<LocalStore> take(Path given) {
        Path home = RealPath.of(given);
        requireUsable(home);
        try {
            FileChannel lock = FileChannel.open(
                    Files.createDirectories(home).resolve(StoreFolder.LOCK),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (!acquire(lock)) {
                lock.close();
                return Optional.empty();
            }
            LocalStore store = new LocalStore(home, lock);
            // Whoever holds the lock knows that no server runs, so a marker is what a killed one left.
            ServerMarker.delete(home);
            store.folder.settle();
            return Optional.of(store);
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    public static IfcGraphException inUse(Path home) {
        return new IfcGraphException("The store " + home
                + " is in use by another process. Wait until that ends. To share the store, as"
                + " between 'ifcgraph mcp' and other commands, start 'ifcgraph serve' on it first.");
    }

    public static IfcGraphException unusable(Path home, IOException e) {
        return new IfcGraphException(
                "Cannot use " + home + " as a store (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                        + "). Give --store a folder that you may write to.",
                e);
    }

    /** As {@link #open(Consumer)}, with no word of what could not be cleared. */
    public Engine open() {
        return open(warning -> {});
    }

    /** Starts the engine, on an empty database if there is none yet, and clears what a killed job left if it can. */
    public Engine open(Consumer<String> warn) {
        if (engine == null) {
            if (!exists(home)) {
                create(unfinished -> true, (database, filled) -> EngineIndexes.create(database, () -> filled));
            }
            engine = Engine.start(home, Engine.settings());
            if (hasDebris(engine)) {
                Debris.clearAll(engine.graph()).forEach(warn);
            }
        }
        return engine;
    }

    /** Stops the engine if it runs, and starts it with more settings. The folder stays held in between. */
    public Engine restart(Map<Setting<?>, Object> more) {
        open().close();
        engine = null;
        Map<Setting<?>, Object> settings = Engine.settings();
        settings.putAll(more);
        engine = Engine.start(home, settings);
        return engine;
    }

    /** Asked without Cypher, which would add to the time of every command. */
    private static boolean hasDebris(Engine engine) {
        try (Transaction look = engine.database().beginTx()) {
            return look.findNodes(Label.label("IfcImportJob")).hasNext()
                    || look.findNodes(Label.label(Names.CATALOG)).stream()
                            .anyMatch(model -> List.of(Catalog.LOADING, Catalog.DROPPING)
                                    .contains(model.getProperty("state", "")));
        }
    }

    /** Makes the database from models with the batch importer. */
    public List<Destination.Written> createFrom(List<ModelPlan> plans, ImportListener listener) {
        List<NewLoad> loads = plans.stream().map(NewLoad::of).toList();
        Runnable indexing = () -> listener.progress(ModelPlan.subject(plans), ImportListener.Phase.INDEXING, 0);
        return create(
                unfinished -> {
                    List<Destination.Written> written =
                            BulkWriter.write(Engine.config(unfinished), Copy.NOTHING, loads, listener);
                    indexing.run();
                    return written;
                },
                (database, written) -> EngineIndexes.create(database, () -> {
                    List<Destination.Written> enriched = BulkWriter.enrich(database, 0, loads, written, listener);
                    indexing.run();
                    return enriched;
                }));
    }

    /** Puts a successor in the place of the open database, which is stopped on the way. */
    List<Destination.Written> rebuild(Rebuild job, ImportListener listener) {
        return create(
                unfinished -> {
                    job.fill(Engine.config(unfinished), listener);
                    open().close();
                    engine = null;
                    folder.copyAllButTheDatabase();
                    return List.<Destination.Written>of();
                },
                (database, none) -> job.finish(database, listener));
    }

    boolean canBeReplaced() {
        return folder.canBeReplaced();
    }

    /** Whether the disk can take a second copy of this part of the store. Who drops a model may well be short of room. */
    boolean hasRoomFor(double share) {
        try (Stream<Path> files = Files.walk(home)) {
            double needed =
                    2 * share * files.mapToLong(file -> file.toFile().length()).sum() + EMPTY_BYTES;
            return Files.getFileStore(home).getUsableSpace() > needed;
        } catch (IOException | UncheckedIOException e) {
            return false;
        }
    }

    @FunctionalInterface
    private interface Filling<T> {
        T fill(Path neo4jHome) throws IOException;
    }

    /** Writes a database's files, completes it while it runs, and moves it into place. */
    private <T> T create(Filling<T> filling, BiFunction<GraphDatabaseService, T, T> complete) {
        try {
            try {
                T result = filling.fill(Files.createDirectory(folder.unfinished()));
                try (Engine started = Engine.start(folder.unfinished(), Engine.settings())) {
                    result = complete.apply(started.database(), result);
                }
                if (Console.isStopping()) {
                    throw new IfcGraphException("Interrupted.");
                }
                folder.putInPlace();
                return result;
            } finally {
                folder.settle();
            }
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }

    @Override
    public void close() {
        try (lock;
                watch) {
            if (engine != null) {
                engine.close();
            }
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }
}
