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

    /** The user's home database. Safe to share between threads. */
    static Graph of(Driver driver) {
        return new DriverGraph(driver, null);
    }

    /** The named database. Safe to share between threads. */
    static Graph of(Driver driver, String database) {
        return new DriverGraph(driver, requireNonNull(database, "database"));
    }

    /** What an open transaction sees. Every statement runs in that transaction. The driver's exceptions pass
     * unchanged, so that a managed transaction still retries. */
    static Graph in(SimpleQueryRunner transaction) {
        return new TransactionGraph(transaction);
    }

    /** Runs a statement that only reads, retries it after a passing failure, and gives all its rows. */
    List<Row> read(Statement statement);

    /** Runs a statement that only reads, and streams its rows. It is not retried. */
    Rows stream(Statement statement);

    /** Runs a statement that may write, or open transactions of its own, and streams its rows. It is not retried. */
    Rows execute(Statement statement);

    /** Runs {@code work} in one write transaction, and again in a new one after a passing failure. */
    <T> T transaction(Function<Graph, T> work);

    /** Runs a statement in one write transaction, retries it after a passing failure, and gives all its rows. */
    default List<Row> write(Statement statement) {
        return transaction(inside -> inside.execute(statement).toList());
    }

    /**
     * The models that are whole, by name.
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
