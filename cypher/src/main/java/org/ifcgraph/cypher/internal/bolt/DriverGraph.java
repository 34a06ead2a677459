package org.ifcgraph.cypher.internal.bolt;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.AccessMode;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import org.neo4j.driver.SessionConfig;
import org.neo4j.driver.exceptions.Neo4jException;
import org.neo4j.driver.exceptions.ServiceUnavailableException;
import org.neo4j.driver.exceptions.SessionExpiredException;
import org.neo4j.driver.reactive.ReactiveSession;

/** A database behind a driver. Each call has a session of its own. */
public final class DriverGraph implements Graph, ReadTransaction.Host {
    private final Driver driver;
    private final @Nullable String database;

    public DriverGraph(Driver driver, @Nullable String database) {
        this.driver = requireNonNull(driver, "driver");
        this.database = database;
    }

    @Override
    public List<Row> read(Statement statement) {
        try (Session session = session(AccessMode.READ)) {
            return session.executeRead(inside -> new TransactionGraph(inside).read(statement));
        } catch (Neo4jException e) {
            throw translate(e);
        }
    }

    @Override
    public Rows stream(Statement statement) {
        return autoCommit(statement, AccessMode.READ);
    }

    @Override
    public Rows execute(Statement statement) {
        return autoCommit(statement, AccessMode.WRITE);
    }

    @Override
    public <T> T transaction(Function<Graph, T> work) {
        try (Session session = session(AccessMode.WRITE)) {
            return session.executeWrite(inside -> work.apply(new TransactionGraph(inside)));
        } catch (Neo4jException e) {
            throw translate(e);
        }
    }

    @Override
    public ReadTransaction beginRead(Duration limit) {
        return new BoltReadTransaction(this, reactive(AccessMode.READ), limit);
    }

    private Rows autoCommit(Statement statement, AccessMode mode) {
        ReactiveSession session = reactive(mode);
        return StreamedResult.run(
                session, statement, () -> BlockingSubscriber.end(session.close()), DriverGraph::translate);
    }

    /** A session for results that are kept in memory as a whole, and can therefore be fetched in large parts. */
    private Session session(AccessMode mode) {
        return driver.session(config(mode).withFetchSize(10_000).build());
    }

    private ReactiveSession reactive(AccessMode mode) {
        return driver.session(ReactiveSession.class, config(mode).build());
    }

    /** The driver's own bookmarks make each session, on any cluster member, see what earlier ones wrote. */
    private SessionConfig.Builder config(AccessMode mode) {
        SessionConfig.Builder config = SessionConfig.builder()
                .withDefaultAccessMode(mode)
                .withBookmarkManager(driver.executableQueryBookmarkManager());
        return database == null ? config : config.withDatabase(database);
    }

    /** Converts the driver's exceptions to ours, and returns any other unchanged. */
    public static RuntimeException translate(RuntimeException failure) {
        if (failure instanceof ServiceUnavailableException || failure instanceof SessionExpiredException) {
            return new DatabaseException(
                    "Cannot reach the Neo4j server. Check its address and that it runs. (" + failure.getMessage() + ")",
                    "",
                    failure);
        }
        return failure instanceof Neo4jException known ? Failures.of(known.code(), known) : failure;
    }
}
