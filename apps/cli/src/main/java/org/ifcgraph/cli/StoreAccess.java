package org.ifcgraph.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.ServerMarker;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cypher.Graph;
import org.neo4j.driver.Driver;

/** How a process has a local store: to itself, or as the guest of the one that holds it. */
sealed interface StoreAccess extends AutoCloseable {

    /** Takes the store if it is free, joins its holder if that shares it, and else waits for either. */
    static StoreAccess to(Path home, StoreWait wait, String agent) {
        AtomicReference<Optional<String>> refusal = new AtomicReference<>(Optional.empty());
        return wait.until(
                home,
                () -> LocalStore.take(home).<StoreAccess>map(Own::new).or(() -> {
                    refusal.set(Optional.empty());
                    try {
                        return ServerMarker.read(home).flatMap(marker -> Guest.of(home, marker, agent));
                    } catch (IOException e) {
                        refusal.set(Optional.of("That shares it only with users who may change its files."
                                + " If it is 'ifcgraph serve', log in with --uri, -u and -p."));
                    } catch (IfcGraphException e) {
                        refusal.set(
                                Optional.of("That does not let this command in. Restart it, or wait until it ends."));
                    }
                    return Optional.empty();
                }),
                refusal::get);
    }

    /** Whether the holder has ended, so that the store must be reached anew. */
    boolean isOver();

    @Override
    void close();

    record Own(LocalStore store) implements StoreAccess {
        @Override
        public boolean isOver() {
            return false;
        }

        @Override
        public void close() {
            store.close();
        }
    }

    final class Guest implements StoreAccess {
        private final Path home;
        private final ServerMarker host;
        private final Driver driver;
        private final CountDownLatch closed = new CountDownLatch(1);

        /** Gives nothing if the holder began to end while this connected, and so will not wait for it. */
        private static Optional<StoreAccess> of(Path home, ServerMarker host, String agent) {
            Guest guest = new Guest(home, host, agent);
            if (guest.isOver()) {
                guest.close();
                return Optional.empty();
            }
            return Optional.of(guest);
        }

        private Guest(Path home, ServerMarker host, String agent) {
            this.home = home;
            this.host = host;
            this.driver = new Server(host.bolt(), ServerMarker.USER, Optional.of(host.password()), Optional.empty())
                    .connect(agent);
            Thread watch = new Thread(this::watch, "ifcgraph-host");
            watch.setDaemon(true);
            watch.start();
        }

        /** The driver would retry for a minute at a port and with a password that never come back. */
        private void watch() {
            try {
                while (!closed.await(1, TimeUnit.SECONDS)) {
                    if (isOver()) {
                        close();
                    }
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        Graph graph() {
            return Graph.of(driver);
        }

        @Override
        public boolean isOver() {
            return closed.getCount() == 0 || !host.stands(home);
        }

        @Override
        public void close() {
            closed.countDown();
            Server.release(driver);
        }
    }
}
