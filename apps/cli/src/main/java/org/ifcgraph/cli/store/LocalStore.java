package org.ifcgraph.cli.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.bulk.BulkWriter;
import org.ifcgraph.importer.internal.bulk.CopiedData;
import org.ifcgraph.importer.internal.bulk.NewLoad;
import org.ifcgraph.importer.internal.job.UnfinishedLoads;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;

/**
 * A store's folder, which one process holds at a time. It has a whole database or none.
 */
public final class LocalStore implements AutoCloseable {

    private final Path home;
    private final DatabaseSwap swap;
    private final StoreLock lock;
    private final FullDiskWatch watch;
    private @Nullable Engine engine;
    private @Nullable DatabaseCopy copy;
    private @Nullable Thread withdrawal;

    private LocalStore(Path home, StoreLock lock) {
        this.home = home;
        this.swap = new DatabaseSwap(new StoreFolder(home));
        this.lock = lock;
        this.watch = new FullDiskWatch(home);
    }

    /** Whether the folder has a database. */
    public static boolean exists(Path home) {
        return new StoreFolder(home).hasDatabase();
    }

    /** Whether the folder has no database, and no process is making or moving one. */
    public static boolean isUnused(Path home) {
        try {
            Path lock = new StoreFolder(home).lock();
            return !exists(home) && !(Files.exists(lock) && StoreLock.isHeld(lock)) && !exists(home);
        } catch (IOException e) {
            throw unusable(home, e);
        }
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
            Optional<LocalStore> taken = StoreLock.take(new StoreFolder(Files.createDirectories(home)).lock())
                    .map(lock -> new LocalStore(home, lock));
            if (taken.isPresent()) {
                taken.get().recover();
            }
            return taken;
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }

    /** Whoever holds the lock knows that no other process is at work, so what shows one is what a killed one left. */
    private void recover() throws IOException {
        try {
            ServerMarker.withdraw(home);
            swap.settle();
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    public static IfcGraphException missing(Path home) {
        return new IfcGraphException("There is no store in " + home
                + ". Run 'ifcgraph import' first, or name the store with --store or a server with --uri.");
    }

    public static IfcGraphException unusable(Path home, IOException e) {
        return new IfcGraphException(
                "Cannot use " + home + " as a store (" + e.getClass().getSimpleName() + ": " + e.getMessage()
                        + "). Give --store a folder that you may write to.",
                e);
    }

    /** As {@link #open(Consumer)}, but ready for any statement, and with no word of what could not be cleared. */
    public Engine open() {
        if (engine == null) {
            open(warning -> {}).addFunctions();
        }
        return open(warning -> {});
    }

    /** Starts the engine, on an empty database if there is none yet, and clears what a killed job left if it can. */
    public Engine open(Consumer<String> warn) {
        return open(Engine.Options.NONE, warn);
    }

    /** The same, and others can reach an engine that this starts. */
    public Engine open(Engine.Options options, Consumer<String> warn) {
        if (engine == null) {
            stop();
            if (!exists(home)) {
                create(unfinished -> true, (database, filled) -> EngineIndexes.create(database, () -> filled));
            }
            engine = Engine.start(home, options);
            if (hasUnfinishedLoads(engine)) {
                UnfinishedLoads.clearAll(engine.graph()).forEach(warn);
            }
        }
        return engine;
    }

    /**
     * Starts an engine for a command that only reads. If the disk is nearly full, what a killed job left stays for a later
     * command to clear. If the disk is too full to open the database at all, the engine runs on a temporary copy.
     */
    public Engine openToRead(Consumer<String> warn) {
        if (engine == null && copy == null && exists(home)) {
            try {
                DatabaseFiles database = new StoreFolder(home).database();
                DiskSpace space = DiskSpace.of(database);
                copy = space.sufficesToOpen()
                        ? null
                        : DatabaseCopy.open(database, space).orElse(null);
                if (copy != null) {
                    warn.accept(
                            "The disk of " + home
                                    + " is almost full, so this command reads a temporary copy of the store, which is slower. Free some space.");
                } else if (!space.sufficesToCleanUp()) {
                    engine = Engine.start(home, Engine.Options.NONE);
                }
            } catch (IOException e) {
                throw unusable(home, e);
            }
        }
        return copy == null ? open(warn) : copy.engine();
    }

    /** Records that the command has done its work, so that a disk that fills while the store closes does not change its exit code. */
    public void workIsDone(int exitCode) {
        watch.workIsDone(exitCode);
    }

    /** Stops the engine if it runs, and starts it for others to reach. The folder stays held in between. */
    public Engine restart(Engine.Options options) {
        stop();
        engine = Engine.start(home, options);
        return engine;
    }

    /** Tells other commands how to reach the engine, until the store is closed or the process ends. */
    public void announce(ServerMarker marker) throws IOException {
        withdrawal = new Thread(() -> ServerMarker.withdraw(home), "ifcgraph-withdraw");
        Runtime.getRuntime().addShutdownHook(withdrawal);
        marker.write(home);
    }

    private void stop() {
        if (copy != null) {
            copy.close();
            copy = null;
        }
        if (engine != null) {
            engine.close();
            engine = null;
        }
    }

    /** Asked without Cypher, which would add to the time of every command. */
    private static boolean hasUnfinishedLoads(Engine engine) {
        try (Transaction look = engine.database().beginTx()) {
            return look.findNodes(Label.label("IfcImportJob")).hasNext()
                    || look.findNodes(Label.label(Names.CATALOG)).stream()
                            .anyMatch(model -> List.of(Catalog.LOADING, Catalog.DROPPING)
                                    .contains(model.getProperty("state", "")));
        }
    }

    /** Makes the database from models with the batch importer. */
    List<Destination.Written> createFrom(List<ModelPlan> plans, ImportListener listener) {
        List<NewLoad> loads = plans.stream().map(NewLoad::of).toList();
        Runnable indexing = () -> listener.progress(ModelPlan.subject(plans), ImportListener.Phase.INDEXING, 0);
        return create(
                unfinished -> {
                    List<Destination.Written> written =
                            BulkWriter.write(Engine.config(unfinished), CopiedData.NOTHING, loads, listener);
                    indexing.run();
                    return written;
                },
                (database, written) -> BulkWriter.complete(database, loads, written, listener, indexing));
    }

    /** Puts a successor in the place of the open database, which is stopped on the way. */
    List<Destination.Written> rebuild(Rebuild job, ImportListener listener) {
        return create(
                unfinished -> {
                    job.fill(Engine.config(unfinished), listener);
                    stop();
                    swap.lendSystem();
                    return List.<Destination.Written>of();
                },
                (database, none) -> job.finish(database, listener));
    }

    boolean hasDatabase() {
        return exists(home);
    }

    boolean isOpen() {
        return engine != null;
    }

    DatabaseSwap swap() {
        return swap;
    }

    @FunctionalInterface
    private interface Filling<T> {
        T fill(Path neo4jHome) throws IOException;
    }

    /** Writes a database's files, completes it while it runs, and moves it into place. */
    private <T> T create(Filling<T> filling, BiFunction<GraphDatabaseService, T, T> complete) {
        try {
            try {
                Path unfinished = swap.begin();
                T result = filling.fill(unfinished);
                try (Engine started = Engine.start(unfinished, Engine.Options.NONE)) {
                    result = complete.apply(started.database(), result);
                }
                if (Console.isStopping()) {
                    throw new IfcGraphException("Interrupted.");
                }
                swap.putInPlace();
                return result;
            } finally {
                swap.settle();
            }
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }

    @Override
    public void close() {
        try (lock;
                watch) {
            if (withdrawal != null && !Console.isStopping()) {
                ServerMarker.withdraw(home);
                Runtime.getRuntime().removeShutdownHook(withdrawal);
            }
            stop();
        } catch (IOException e) {
            throw unusable(home, e);
        }
    }
}
