package org.ifcgraph.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.ifcgraph.cli.output.Console;
import org.ifcgraph.cli.serve.SharedStore;
import org.ifcgraph.cli.store.LocalStore;
import org.ifcgraph.cli.store.StoreWait;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.jspecify.annotations.Nullable;

/**
 * A local store for a process that stays for days, while others come and go. It shares the store whenever it holds it.
 * When the process whose guest it is ends, its next call reaches the store anew.
 */
final class ReconnectingGraph implements Graph, ReadTransaction.Host, AutoCloseable {
    /** How the store is reached at present. */
    private record Stay(StoreAccess access, Graph graph, Runnable end) {}

    private final Path home;
    private final StoreWait wait;
    private final Console console;
    private @Nullable Stay stay;

    ReconnectingGraph(Path home, StoreWait wait, Console console) {
        this.home = home;
        this.wait = wait;
        this.console = console;
    }

    private synchronized Stay current(StoreWait patience) {
        if (stay != null && stay.access().isOver()) {
            close();
        }
        if (stay == null) {
            stay = reach(patience);
        }
        return stay;
    }

    private Stay reach(StoreWait patience) {
        if (LocalStore.isUnused(home)) {
            throw LocalStore.missing(home);
        }
        StoreAccess access = StoreAccess.to(home, patience, SharedStore.ASSISTANT);
        if (access instanceof StoreAccess.Guest guest) {
            return new Stay(guest, guest.graph(), guest::close);
        }
        try {
            if (!LocalStore.exists(home)) {
                throw LocalStore.missing(home);
            }
            SharedStore shared = SharedStore.start(((StoreAccess.Own) access).store(), console);
            return new Stay(access, shared.graph(), shared::close);
        } catch (RuntimeException e) {
            access.close();
            throw e;
        }
    }

    /** Work that the end of the holder cuts short is done again, so it must only read. */
    private <T> T reading(StoreWait patience, Function<Graph, T> work) {
        while (true) {
            Stay used = current(patience);
            try {
                return work.apply(used.graph());
            } catch (RuntimeException e) {
                if (!used.access().isOver()) {
                    throw e;
                }
            }
        }
    }

    /** It waits for half of the call's time at most, so that the assistant hears why there is no answer. */
    @Override
    public ReadTransaction beginRead(Duration limit) {
        return reading(wait.atMost(limit.dividedBy(2)), graph -> ((ReadTransaction.Host) graph).beginRead(limit));
    }

    @Override
    public List<Model> models() {
        return reading(wait, Graph::models);
    }

    @Override
    public List<Row> read(Statement statement) {
        return reading(wait, graph -> graph.read(statement));
    }

    @Override
    public Rows stream(Statement statement) {
        return reading(wait, graph -> graph.stream(statement));
    }

    @Override
    public Rows execute(Statement statement) {
        return current(wait).graph().execute(statement);
    }

    @Override
    public <T> T transaction(Function<Graph, T> work) {
        return current(wait).graph().transaction(work);
    }

    @Override
    public synchronized void close() {
        Stay left = stay;
        stay = null;
        if (left != null) {
            left.end().run();
        }
    }
}
