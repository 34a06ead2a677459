package org.ifcgraph.cypher.internal.bolt;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.neo4j.driver.TransactionConfig;
import org.neo4j.driver.reactive.ReactiveSession;
import org.neo4j.driver.reactive.ReactiveTransaction;
import org.neo4j.driver.summary.QueryType;
import org.neo4j.driver.summary.ResultSummary;

/** A read-only transaction over Bolt. */
final class BoltReadTransaction implements ReadTransaction {
    private static final String TERMINATE = """
            SHOW TRANSACTIONS YIELD transactionId AS id, metaData WHERE metaData.ifcgraphVisit = $mark
            TERMINATE TRANSACTIONS id YIELD message RETURN message""";

    private final String mark = UUID.randomUUID().toString();
    private final Graph server;
    private final ReactiveSession session;
    private final ReactiveTransaction transaction;
    private final Thread visitor = Thread.currentThread();
    private boolean closed;

    BoltReadTransaction(Graph server, ReactiveSession session, Duration limit) {
        this.server = server;
        this.session = session;
        try {
            this.transaction = BlockingSubscriber.one(session.beginTransaction(TransactionConfig.builder()
                    .withTimeout(limit)
                    .withMetadata(Map.of("ifcgraphVisit", mark))
                    .build()));
        } catch (RuntimeException e) {
            BlockingSubscriber.end(session.close());
            throw DriverGraph.translate(e);
        }
    }

    @Override
    public Graph graph() {
        return (InsideTransaction)
                statement -> StreamedResult.run(transaction, statement, () -> {}, UnaryOperator.identity());
    }

    @Override
    public Plan explain(Statement statement) {
        ResultSummary summary = BlockingSubscriber.one(
                BlockingSubscriber.one(transaction.run("EXPLAIN " + statement.text(), statement.parameters()))
                        .consume());
        List<Operator> operators = new ArrayList<>();
        Deque<org.neo4j.driver.summary.Plan> open =
                new ArrayDeque<>(summary.hasPlan() ? List.of(summary.plan()) : List.of());
        while (!open.isEmpty()) {
            org.neo4j.driver.summary.Plan step = open.pop();
            var details = step.arguments().get("Details");
            operators.add(new Operator(step.operatorType(), details == null ? "" : String.valueOf(details.asObject())));
            open.addAll(step.children());
        }
        return new Plan(summary.queryType() == QueryType.READ_ONLY, operators);
    }

    /**
     * Interrupts the thread that uses the transaction, and also terminates it on the server, which would otherwise keep
     * working after the connection is gone. Every user may terminate their own transactions.
     */
    @Override
    public synchronized void terminate() {
        if (!closed) {
            visitor.interrupt();
            Thread teller = new Thread(this::tellServer, "ifcgraph-terminate");
            teller.setDaemon(true);
            teller.start();
        }
    }

    private void tellServer() {
        try {
            server.read(Statement.of(TERMINATE).with("mark", mark));
        } catch (RuntimeException e) {
            // In that case the transaction's own time limit ends it.
        }
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        return DriverGraph.translate(failure);
    }

    @Override
    public void close() {
        synchronized (this) {
            closed = true;
        }
        BlockingSubscriber.end(session.close());
    }
}
