package org.ifcgraph.cli.serve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.store.Engine;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.ServerMarker;
import org.ifcgraph.cli.store.StoreWait;

/**
 * A running server on a local store. It runs until the process ends, when the engine's own hook shuts it down.
 *
 * @param store held here, since a lock that nothing refers to may be freed
 * @param password that of {@link #USER}
 */
public record LocalServer(LocalStore store, String browser, String bolt, String password) {
    public static final String USER = "neo4j";

    /** Starts the server, with the store's own password unless one is given. */
    public static LocalServer start(
            Path home, Ports wanted, Optional<String> given, StoreWait wait, Consumer<String> warn) {
        // A mistake is found before a folder is made, and a second server hears of the first rather than of its ports.
        if (!LocalStore.exists(home)) {
            wanted.free();
        }
        LocalStore store = wait.until(
                home,
                () -> {
                    Optional<LocalStore> free = LocalStore.take(home);
                    Optional<String> other = holder(home).flatMap(ServerMarker::browser);
                    if (free.isEmpty() && other.isPresent()) {
                        throw new IfcGraphException("The store " + home + " is already served at " + other.get());
                    }
                    return free;
                },
                () -> holder(home)
                        .map(
                                any ->
                                        "That is 'ifcgraph mcp'. Close the assistant, and open it again once the server runs."));
        boolean running = false;
        try {
            LocalServer server = start(store, home, wanted, given, warn);
            running = true;
            return server;
        } catch (IOException e) {
            throw LocalStore.unusable(home, e);
        } finally {
            if (!running) {
                store.close();
            }
        }
    }

    private static LocalServer start(
            LocalStore store, Path home, Ports wanted, Optional<String> given, Consumer<String> warn)
            throws IOException {
        wanted.free();
        // The passwords are set in a first run that opens no port.
        Engine closed = store.open(warn);
        String password = given.isPresent() ? given.get() : Passwords.stored(home);
        String forCommands = Passwords.random();
        closed.setUser(USER, password);
        closed.setUser(ServerMarker.USER, forCommands);

        Ports ports = wanted.free();
        store.restart(new Engine.Options(ServerConfig.of(ports), Optional.empty()))
                .addFunctions();
        LocalServer server = new LocalServer(store, ports.httpAddress() + "/browser/", ports.boltAddress(), password);
        store.announce(new ServerMarker(server.bolt(), forCommands, Optional.of(server.browser())));
        return server;
    }

    private static Optional<ServerMarker> holder(Path home) {
        try {
            return ServerMarker.read(home);
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
