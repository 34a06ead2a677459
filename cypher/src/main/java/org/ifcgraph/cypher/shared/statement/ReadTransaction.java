package org.ifcgraph.cypher.shared.statement;

import java.util.List;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;

/** One transaction that can only read. */
public interface ReadTransaction extends AutoCloseable {

    /** A graph that can be visited. */
    interface Host {
        /** The database ends the visit after this time. */
        ReadTransaction beginRead(java.time.Duration limit);
    }

    /** One operator of a plan, with Neo4j's text of what it works on. */
    record Operator(String name, String details) {}

    /** What Neo4j would do for a statement. */
    record Plan(boolean readOnly, List<Operator> operators) {}

    Graph graph();

    /** Plans a statement and does not run it. */
    Plan explain(Statement statement);

    /** Makes the transaction's work fail soon. Any thread may call it. */
    void terminate();

    /** One of Neo4j's failures as ours, and any other unchanged. */
    RuntimeException translate(RuntimeException failure);

    @Override
    void close();
}
