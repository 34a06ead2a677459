package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.serve.SharedStore;
import org.ifcgraph.cli.store.CypherPreloader;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.StoreDestination;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.EditLogs;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.ifcgraph.report.shared.PipeOutput;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;

/** The database of one command: a server or the local store. Nothing is opened until it is needed. */
final class Connection implements AutoCloseable {
    private final @Nullable Server server;
    private final Path home;
    private final StoreWait wait;
    private final Console console;
    private @Nullable StoreAccess access;
    private @Nullable Driver driver;
    private @Nullable ReconnectingGraph lasting;

    Connection(@Nullable Server server, Path home, StoreWait wait, Console console) {
        this.server = server;
        this.home = server == null ? RealPath.of(home) : home;
        this.wait = wait;
        this.console = console;
    }

    /** Whether this is a local store that has no database yet. It waits for a process that is making one. */
    boolean isNew() {
        return server == null
                && !LocalStore.exists(home)
                && (LocalStore.isUnused(home) || (own().isPresent() && !LocalStore.exists(home)));
    }

    /** Whether other processes may be writing to the database. */
    boolean isShared() {
        return server != null || access instanceof StoreAccess.Guest;
    }

    /** Tells that the command will run Cypher. If the engine is to start in this process, Cypher is loaded alongside it. */
    void expectCypher() {
        if (server == null && !isNew() && access() instanceof StoreAccess.Own) {
            CypherPreloader.start();
        }
    }

    /** The database, for a command that only reads. It must exist. */
    Graph graph() {
        if (server == null && !isNew() && access() instanceof StoreAccess.Own own) {
            return own.store().openToRead(console::warn).graph();
        }
        return writableGraph();
    }

    /** The database, for a command that may write. It must exist. */
    Graph writableGraph() {
        if (isNew()) {
            throw LocalStore.missing(home);
        }
        return graphOrEmpty();
    }

    /** The database, for a job that changes one model. If this process has the store to itself, the job needs no lock. */
    Graph jobGraph() {
        if (isNew()) {
            throw LocalStore.missing(home);
        }
        return ownStore().map(StoreDestination::graph).orElseGet(this::writableGraph);
    }

    /** The database; an empty one is made if there is none. */
    Graph graphOrEmpty() {
        if (server != null) {
            if (driver == null) {
                driver = server.connect(SharedStore.COMMAND);
            }
            return server.graph(driver);
        }
        return access() instanceof StoreAccess.Guest guest
                ? guest.graph()
                : own().orElseThrow().open(console::warn).graph();
    }

    /** The database for a command that stays, and so must not keep others from a local store. */
    Graph lastingGraph() {
        if (server != null) {
            return writableGraph();
        }
        lasting = new ReconnectingGraph(home, wait, console);
        return lasting;
    }

    /** Lets a user's statement on an open local store call Neo4j's procedures and our functions. A server has its own. */
    void addFunctions() {
        if (access instanceof StoreAccess.Own own) {
            own.store().openToRead(console::warn).addFunctions();
        }
    }

    /** Records the exit code before the database is closed. */
    int finish(int exitCode) {
        if (access instanceof StoreAccess.Own own) {
            own.store().workIsDone(exitCode);
        }
        return exitCode;
    }

    /** Where an import goes. */
    Destination destination() {
        if (isNew()) {
            LocalStore.requireUsable(home);
            return new FirstImport();
        }
        Destination first = direct();
        return access instanceof StoreAccess.Guest ? new GuestImport() : first;
    }

    /** An import into a store that has no database. The store is only created once there is a good file to write. */
    private final class FirstImport implements Destination {
        @Override
        public boolean takesAllAtOnce() {
            return true;
        }

        @Override
        public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
            // Another process may have created the store, and may be sharing it, since the files were read.
            return (own().isPresent() ? direct() : new GuestImport()).write(plans, listener);
        }
    }

    /** An import through the process that shares the store. It goes on without that process if it ends. */
    private final class GuestImport implements Destination {
        @Override
        public EditLogs editLogs() {
            return direct().editLogs();
        }

        @Override
        public Optional<CatalogEntry> existing(String name) {
            return outlastingTheHost(() -> direct().existing(name));
        }

        @Override
        public Optional<EnrichReport> skipped(String name, ShortcutChoice missing, ImportListener listener) {
            return outlastingTheHost(() -> direct().skipped(name, missing, listener));
        }

        @Override
        public List<String> settle(ImportListener listener) {
            return outlastingTheHost(() -> direct().settle(listener));
        }

        @Override
        public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
            return plans.stream()
                    .flatMap(plan -> outlastingTheHost(() -> direct().write(List.of(plan), listener)).stream())
                    .toList();
        }
    }

    void drop(String name, boolean force, ImportListener listener) {
        if (isNew()) {
            throw LocalStore.missing(home);
        }
        AtomicBoolean begun = new AtomicBoolean();
        outlastingTheHost(() -> {
            // Opening the store completes a drop that was cut short.
            if (!begun.getAndSet(true) || direct().existing(name).isPresent()) {
                ownStore()
                        .ifPresentOrElse(
                                own -> own.drop(name, force, listener),
                                () -> new GraphDestination(writableGraph()).drop(name, force, listener));
            }
            return name;
        });
    }

    private Destination direct() {
        return ownStore().<Destination>map(own -> own).orElseGet(() -> new GraphDestination(writableGraph()));
    }

    /** Does a job that is atomic, and does it anew if the process through which it reached the store ends under it. */
    private <T> T outlastingTheHost(Supplier<T> job) {
        while (true) {
            try {
                return job.get();
            } catch (RuntimeException e) {
                if (access == null || !access.isOver() || Console.isStopping()) {
                    throw e;
                }
                console.note("The process that shared the store has ended. Going on without it.");
                access.close();
                access = null;
            }
        }
    }

    /** A failure that is due to the end of the process that shared the store, as that; and any other unchanged. */
    RuntimeException explain(RuntimeException failure) {
        return access != null && access.isOver() && !(Failures.root(failure) instanceof PipeOutput.ReaderLeft)
                ? new IfcGraphException(
                        "The process that shared the store " + home + " ended under this command. Run it again.",
                        failure)
                : failure;
    }

    /** The local store, if this process has it to itself. */
    private Optional<StoreDestination> ownStore() {
        String policy = console.variable("IFCGRAPH_REBUILD").orElse("auto").toUpperCase(Locale.ROOT);
        if (!policy.matches("AUTO|ALWAYS|NEVER")) {
            throw new IfcGraphException("IFCGRAPH_REBUILD must be auto, always or never.");
        }
        return server != null
                ? Optional.empty()
                : own().map(taken ->
                        new StoreDestination(taken, WriteStrategy.RebuildPolicy.valueOf(policy), console::warn));
    }

    private Optional<LocalStore> own() {
        return access() instanceof StoreAccess.Own own ? Optional.of(own.store()) : Optional.empty();
    }

    private StoreAccess access() {
        if (access == null) {
            access = StoreAccess.to(home, wait, SharedStore.COMMAND);
        }
        return access;
    }

    @Override
    public void close() {
        if (driver != null) {
            Server.release(driver);
        }
        if (access != null) {
            access.close();
        }
        if (lasting != null) {
            lasting.close();
        }
    }
}
