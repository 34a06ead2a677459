package org.ifcgraph.cypher.shared.statement;

import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;

/** One transaction that can only read. */
public interface ReadTransaction extends AutoCloseable {

    /** A graph that can begin such transactions. */
    interface Host {
        /** Begins a transaction, which the database terminates after the time limit. */
        ReadTransaction beginRead(java.time.Duration limit);
    }

    /** One operator of an execution plan, with the text of its Details column. */
    record Operator(String name, String details) {}

    /** Neo4j's execution plan for a statement. */
    record Plan(boolean readOnly, List<Operator> operators) {}

    Graph graph();

    /** Plans a statement and does not run it. */
    Plan explain(Statement statement);

    /** Terminates the transaction, so that its current work fails soon. Any thread may call this. */
    void terminate();

    /** Converts a failure of Neo4j to one of ours, and returns any other unchanged. */
    RuntimeException translate(RuntimeException failure);

    @Override
    void close();
}
