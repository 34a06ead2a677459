package org.ifcgraph.cypher.internal.bolt;

import static java.util.Objects.requireNonNull;

import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.neo4j.driver.SimpleQueryRunner;

/** One open transaction. The driver's exceptions pass unchanged, so that whoever manages it can retry. */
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
