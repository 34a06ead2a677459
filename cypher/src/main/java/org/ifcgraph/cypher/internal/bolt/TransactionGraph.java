package org.ifcgraph.cypher.internal.bolt;

import static java.util.Objects.requireNonNull;

import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.neo4j.driver.SimpleQueryRunner;

/**
 * A graph inside one open transaction. The driver's exceptions are passed on unchanged, so that the transaction's owner
 * can retry it.
 */
public final class TransactionGraph implements InsideTransaction {
    private final SimpleQueryRunner transaction;

    public TransactionGraph(SimpleQueryRunner transaction) {
        this.transaction = requireNonNull(transaction, "transaction");
    }

    @Override
    public Rows execute(Statement statement) {
        return new OpenRows(new BoltResult(transaction.run(statement.text(), statement.parameters())));
    }
}
