package org.ifcgraph.engine.shared;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.ifcgraph.instances.shared.NodeReader;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransientFailureException;
import org.neo4j.internal.kernel.api.connectioninfo.ClientConnectionInfo;
import org.neo4j.internal.kernel.api.security.AccessMode;
import org.neo4j.internal.kernel.api.security.LoginContext;
import org.neo4j.internal.kernel.api.security.SecurityContext;
import org.neo4j.kernel.DeadlockDetectedException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.api.exceptions.Status;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/** A database of the engine in this JVM. */
public final class EngineGraph implements Graph, NodeReader.Direct, Catalog.Direct, ReadTransaction.Host {
    private static final int ATTEMPTS = 10;
    private static final Pattern SHOW = Pattern.compile("(?i)\\s*SHOW\\s");

    private final GraphDatabaseAPI database;

    private final boolean unshared;

    public EngineGraph(GraphDatabaseService database) {
        this(database, false);
    }

    private EngineGraph(GraphDatabaseService database, boolean unshared) {
        this.database = (GraphDatabaseAPI) database;
        this.unshared = unshared;
    }

    /** A database that no other process or thread uses, and that has no unfinished loads. Its jobs need no lock and no Cypher. */
    public static EngineGraph unshared(GraphDatabaseService database) {
        return new EngineGraph(database, true);
    }

    public boolean isUnshared() {
        return unshared;
    }

    @Override
    public NodeReader nodes(Model model) {
        return new KernelNodes(new EngineNodes(database.beginTx(), model, true));
    }

    public GraphDatabaseService database() {
        return database;
    }

    @Override
    public List<Map<?, ?>> catalog() {
        try (Transaction transaction = database.beginTx()) {
            return new EngineTransaction(transaction).catalog();
        }
    }

    @Override
    public ReadTransaction beginRead(Duration limit) {
        return new EngineVisit(database.beginTransaction(
                KernelTransaction.Type.EXPLICIT,
                reader(),
                ClientConnectionInfo.EMBEDDED_CONNECTION,
                limit.toMillis(),
                TimeUnit.MILLISECONDS));
    }

    private LoginContext reader() {
        return SecurityContext.authDisabled(
                AccessMode.Static.READ, ClientConnectionInfo.EMBEDDED_CONNECTION, database.databaseName());
    }

    @Override
    public List<Row> read(Statement statement) {
        return stream(statement).toList();
    }

    @Override
    public Rows stream(Statement statement) {

        // The read mode does not allow SHOW, which cannot be combined with a clause that writes.
        return open(
                statement,
                SHOW.matcher(statement.text()).lookingAt() ? LoginContext.AUTH_DISABLED : reader(),
                EngineGraph::translateReading);
    }

    @Override
    public Rows execute(Statement statement) {
        return open(statement, LoginContext.AUTH_DISABLED, EngineGraph::translate);
    }

    @Override
    public <T> T transaction(Function<Graph, T> work) {
        for (int attempt = 1; ; attempt++) {
            try (Transaction transaction = database.beginTx()) {
                T result = work.apply(new EngineTransaction(transaction));
                transaction.commit();
                return result;
            } catch (RuntimeException e) {
                boolean passing =
                        e instanceof TransientFailureException || Failures.root(e) instanceof DeadlockDetectedException;
                if (!passing || attempt == ATTEMPTS) {
                    throw translate(e);
                }
            }
        }
    }

    private Rows open(Statement statement, LoginContext login, UnaryOperator<RuntimeException> failures) {
        Transaction transaction = database.beginTransaction(KernelTransaction.Type.IMPLICIT, login);
        Consumer<Boolean> finish = ok -> {
            try (transaction) {
                if (ok) {
                    transaction.commit();
                }
            }
        };
        try {
            return new OpenRows(
                    new EngineResult(transaction.execute(statement.text(), statement.parameters()), finish, failures));
        } catch (RuntimeException e) {
            transaction.close();
            throw failures.apply(e);
        }
    }

    static RuntimeException translateReading(RuntimeException failure) {
        RuntimeException ours = translate(failure);
        return ours instanceof DatabaseException known && known.code().endsWith(".Forbidden")
                ? new DatabaseException("Writing in read access mode is not allowed.", Failures.READ_ONLY, failure)
                : ours;
    }

    private static RuntimeException translate(RuntimeException failure) {
        if (failure instanceof QueryExecutionException query) {
            return Failures.of(query.getStatusCode(), failure);
        }
        if (failure instanceof Status.HasStatus known) {
            return Failures.of(known.status().code().serialize(), failure);
        }
        // The kernel refuses such a value with a plain IllegalArgumentException, which has no status.
        return Failures.isTooLargeToIndex(failure) && !(failure instanceof IfcGraphException)
                ? Failures.of(Status.Statement.ExecutionFailed.code().serialize(), failure)
                : failure;
    }
}
