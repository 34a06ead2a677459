package org.ifcgraph.engine.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.ReadTransaction;
import org.neo4j.graphdb.ExecutionPlanDescription;
import org.neo4j.graphdb.QueryExecutionType;
import org.neo4j.graphdb.Result;
import org.neo4j.graphdb.Transaction;

/** A visit on the engine, in a transaction that has only the right to read. */
record EngineVisit(Transaction transaction) implements ReadTransaction {
    @Override
    public Graph graph() {
        return new EngineTransaction(transaction);
    }

    @Override
    public Plan explain(Statement statement) {
        try (Result result = transaction.execute("EXPLAIN " + statement.text(), statement.parameters())) {
            List<Operator> operators = new ArrayList<>();
            Deque<ExecutionPlanDescription> open = new ArrayDeque<>(List.of(result.getExecutionPlanDescription()));
            while (!open.isEmpty()) {
                ExecutionPlanDescription step = open.pop();
                operators.add(new Operator(
                        step.getName(), Objects.toString(step.getArguments().get("Details"), "")));
                open.addAll(step.getChildren());
            }
            return new Plan(
                    result.getQueryExecutionType().queryType() == QueryExecutionType.QueryType.READ_ONLY, operators);
        }
    }

    @Override
    public void terminate() {
        transaction.terminate();
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        return EngineGraph.translateReading(failure);
    }

    @Override
    public void close() {
        transaction.close();
    }
}
