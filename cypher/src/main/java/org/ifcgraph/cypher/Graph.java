package org.ifcgraph.cypher;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import org.ifcgraph.cypher.internal.bolt.DriverGraph;
import org.ifcgraph.cypher.internal.bolt.TransactionGraph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.neo4j.driver.Driver;
import org.neo4j.driver.SimpleQueryRunner;

/**
 * A Neo4j database, reached through a driver or a transaction that the caller owns and closes. Every method throws
 * {@link DatabaseException} if the database fails. Get one from the factories here: later releases may add methods.
 */
public interface Graph {

    /** A graph for the user's home database. Thread-safe. */
    static Graph of(Driver driver) {
        return new DriverGraph(driver, null);
    }

    /** A graph for the named database. Thread-safe. */
    static Graph of(Driver driver, String database) {
        return new DriverGraph(driver, requireNonNull(database, "database"));
    }

    /**
     * A graph that runs every statement in this open transaction. The driver's exceptions are passed on unchanged, so
     * that a managed transaction is still retried.
     */
    static Graph in(SimpleQueryRunner transaction) {
        return new TransactionGraph(transaction);
    }

    /** Runs a read-only statement and returns all its rows. It is retried after a transient failure. */
    List<Row> read(Statement statement);

    /** Runs a read-only statement and streams its rows. It is not retried. */
    Rows stream(Statement statement);

    /** Runs a statement that may write, or open transactions of its own, and streams its rows. It is not retried. */
    Rows execute(Statement statement);

    /** Runs {@code work} in one write transaction. After a transient failure, it runs again in a new transaction. */
    <T> T transaction(Function<Graph, T> work);

    /** Runs a statement in one write transaction and returns all its rows. It is retried after a transient failure. */
    default List<Row> write(Statement statement) {
        return transaction(inside -> inside.execute(statement).toList());
    }

    /**
     * The models whose import is complete, sorted by name.
     *
     * @throws org.ifcgraph.IfcGraphException if one is stored in a newer graph format than this release knows
     */
    default List<Model> models() {
        return List.copyOf(Catalog.complete(this));
    }

    /**
     * The model of that name.
     *
     * @throws org.ifcgraph.IfcGraphException if there is none, or it is stored in a newer graph format
     */
    default Model model(String name) {
        return Catalog.require(this, name);
    }
}
