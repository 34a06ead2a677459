package org.ifcgraph.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.ServerMarker;
import org.ifcgraph.cli.store.StoreDestination;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.shared.RealPath;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AuthToken;
import org.neo4j.driver.AuthTokens;
import org.neo4j.driver.Config;
import org.neo4j.driver.Driver;
import org.neo4j.driver.GraphDatabase;
import org.neo4j.driver.exceptions.Neo4jException;

/** The database of one command: a server or the local store. Nothing is opened until it is needed. */
final class Connection implements AutoCloseable {
    /** Long enough for a server to restart or a cluster to elect a leader. */
    private static final int RETRY_SECONDS = 60;

    /** A server, and how to log in. With no password, none is sent. */
    record Server(String address, String user, Optional<String> password, Optional<String> database) {}

    private final @Nullable Server server;
    private final Path home;
    private final Console console;
    private @Nullable LocalStore store;
    private @Nullable Driver driver;
    private @Nullable Graph graph;

    Connection(@Nullable Server server, Path home, Console console) {
        this.server = server;
        this.home = server == null ? RealPath.of(home) : home;
        this.console = console;
    }

    /** Whether this is a local store that has no database yet. */
    boolean isNew() {
        if (server == null && LocalStore.isBegun(home) && take().isEmpty()) {
            throw LocalStore.inUse(home);
        }
        return server == null && !LocalStore.exists(home);
    }

    /** Whether other processes may be writing to the database. */
    boolean isShared() {
        return driver != null;
    }

    /** The database, which must exist. */
    Graph graph() {
        if (isNew()) {
            throw new IfcGraphException("There is no store in " + home
                    + ". Run 'ifcgraph import' first, or name the store with --store or a server with --uri.");
        }
        return graphOrEmpty();
    }

    /** The database; an empty one is made if there is none. */
    Graph graphOrEmpty() {
        if (graph == null) {
            graph = server != null ? connect(server) : local();
        }
        return graph;
    }

    /** Lets statements on an open local store call ifc.resolve and ifc.property. A server has its own plugins. */
    void addFunctions() {
        if (store != null) {
            store.open().addFunctions();
        }
    }

    /** Where an import goes: a new store takes all its files at once, on the bulk path. */
    Destination destination() {
        if (!isNew()) {
            return withData();
        }
        LocalStore.requireUsable(home);
        return new Destination() {
            @Override
            public boolean takesAllAtOnce() {
                return true;
            }

            @Override
            public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
                Optional<LocalStore> taken = take();
                // Another process may have made the database while the files were read.
                return isNew()
                        ? taken.orElseThrow(() -> LocalStore.inUse(home)).createFrom(plans, listener)
                        : withData().write(plans, listener);
            }
        };
    }

    void drop(String name, boolean force, ImportListener listener) {
        ownStore()
                .ifPresentOrElse(
                        own -> own.drop(name, force, listener),
                        () -> new GraphDestination(graph()).drop(name, force, listener));
    }

    private Destination withData() {
        return ownStore().<Destination>map(own -> own).orElseGet(() -> new GraphDestination(graph()));
    }

    /** The local store, if this process has it to itself. */
    private Optional<StoreDestination> ownStore() {
        String policy = console.variable("IFCGRAPH_REBUILD").orElse("auto").toUpperCase(Locale.ROOT);
        if (!policy.matches("AUTO|ALWAYS|NEVER")) {
            throw new IfcGraphException("IFCGRAPH_REBUILD must be auto, always or never.");
        }
        return server != null || isNew() || driver != null
                ? Optional.empty()
                : take().map(taken -> new StoreDestination(taken, Rebuild.Policy.valueOf(policy), console::warn));
    }

    private Optional<LocalStore> take() {
        if (store == null) {
            store = LocalStore.take(home).orElse(null);
        }
        return Optional.ofNullable(store);
    }

    /** The store itself if it is free, and else the server that holds it. */
    private Graph local() {
        return take().map(taken -> taken.open(console::warn).graph()).orElseGet(() -> {
            ServerMarker serving = ServerMarker.read(home).orElseThrow(() -> LocalStore.inUse(home));
            try {
                return connect(new Server(
                        serving.bolt(), ServerMarker.USER, Optional.of(serving.password()), Optional.empty()));
            } catch (IfcGraphException e) {
                throw new IfcGraphException(
                        "The store " + home + " is held by 'ifcgraph serve', which does not let this command in at "
                                + serving.bolt() + ". Wait until it has stopped, or restart it.",
                        e);
            }
        });
    }

    private Graph connect(Server to) {
        AuthToken login = to.password()
                .map(password -> AuthTokens.basic(to.user(), password))
                .orElseGet(AuthTokens::none);
        Config config = Config.builder()
                .withTelemetryDisabled(true)
                .withUserAgent("ifcgraph")
                .withConnectionTimeout(15, TimeUnit.SECONDS)
                .withMaxTransactionRetryTime(RETRY_SECONDS, TimeUnit.SECONDS)
                .build();
        Driver opened;
        try {
            opened = GraphDatabase.driver(to.address(), login, config);
        } catch (IllegalArgumentException e) {
            throw new IfcGraphException(
                    "'" + to.address() + "' is no Neo4j address. Write one such as neo4j://localhost:7687.", e);
        }
        driver = opened;
        try {
            // Transactions are retried for a minute, and a wrong address should not take that long to show.
            opened.verifyConnectivity();
        } catch (Neo4jException e) {
            throw new IfcGraphException(
                    to.address() + ": "
                            + (e.code().contains(".Security.")
                                    ? Failures.of(e.code(), e).getMessage()
                                            + " Give them with -u and -p, or NEO4J_USERNAME and NEO4J_PASSWORD."
                                    : "cannot reach a Neo4j server there ("
                                            + Failures.root(e).getMessage()
                                            + "). Check the address, and that the server runs."),
                    e);
        }
        return to.database().map(name -> Graph.of(opened, name)).orElseGet(() -> Graph.of(opened));
    }

    @Override
    public void close() {
        if (driver != null) {
            driver.close();
        }
        if (store != null) {
            store.close();
        }
    }
}
