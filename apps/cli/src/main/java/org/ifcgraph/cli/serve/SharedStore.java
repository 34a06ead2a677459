package org.ifcgraph.cli.serve;

import java.io.IOException;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.store.Engine;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.ServerMarker;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.neo4j.configuration.connectors.ConnectorPortRegister;
import org.neo4j.configuration.connectors.ConnectorType;
import org.neo4j.kernel.api.net.NetworkConnectionTracker;
import org.neo4j.kernel.impl.api.KernelTransactions;

/** A store that this process works on and lets other commands reach, over Bolt on a free port of loopback. */
public final class SharedStore implements AutoCloseable {
    /** The user agent of a command. It is at work for as long as it is connected. */
    public static final String COMMAND = "ifcgraph";

    /** That of an assistant's server, which stays connected, and is at work only while it has a transaction. */
    public static final String ASSISTANT = "ifcgraph-mcp";

    private static final long PAUSE_MILLIS = 50;

    private final LocalStore store;
    private final Engine engine;
    private final Console console;

    private SharedStore(LocalStore store, Engine engine, Console console) {
        this.store = store;
        this.engine = engine;
        this.console = console;
    }

    /** Opens a store. Where it cannot be shared, as in a sandbox that allows no port, it is only held. */
    public static SharedStore start(LocalStore store, Console console) {
        String password = Passwords.random();
        Engine engine;
        try {
            engine = store.open(
                    new Engine.Options(ServerConfig.bolt(0), Optional.of(new MarkerLogin(password))), console::warn);
        } catch (IfcGraphException e) {
            engine = store.open(console::warn);
            engine.addFunctions();
            warnUnshared(console, e);
            return new SharedStore(store, engine, console);
        }
        engine.addFunctions();
        int port = engine.part(ConnectorPortRegister.class)
                .getLocalAddress(ConnectorType.BOLT)
                .getPort();
        try {
            store.announce(new ServerMarker(Ports.boltAddress(port), password, Optional.empty()));
        } catch (IOException e) {
            warnUnshared(console, e);
        }
        return new SharedStore(store, engine, console);
    }

    private static void warnUnshared(Console console, Exception cause) {
        console.warn("The store cannot be shared (" + Failures.root(cause).getMessage()
                + "), so other commands must wait until this one ends.");
    }

    public Graph graph() {
        return engine.graph();
    }

    private boolean hasGuestsAtWork() {
        return engine.part(NetworkConnectionTracker.class).activeConnections().stream()
                        .anyMatch(connection -> COMMAND.equals(connection.userAgent()))
                || engine.part(KernelTransactions.class).activeTransactions().stream()
                        .filter(transaction -> transaction.terminationMark().isEmpty())
                        .flatMap(transaction -> transaction.clientInfo().stream())
                        .anyMatch(client -> client.protocol().equals("bolt"));
    }

    /** Lets the guests finish their work, and frees the store. */
    @Override
    public void close() {
        try (store) {
            for (int pauses = 0; !Console.isStopping() && hasGuestsAtWork(); pauses++) {
                if (pauses == 1000 / PAUSE_MILLIS) {
                    console.note("Another command is using the store through this process, which ends after it.");
                }
                Thread.sleep(PAUSE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
