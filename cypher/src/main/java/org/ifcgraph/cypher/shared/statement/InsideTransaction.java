package org.ifcgraph.cypher.shared.statement;

import java.util.List;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;

/** A graph that is one open transaction, in which all the methods that run a statement behave alike. */
public interface InsideTransaction extends Graph {
    @Override
    default List<Row> read(Statement statement) {
        return execute(statement).toList();
    }

    @Override
    default Rows stream(Statement statement) {
        return execute(statement);
    }

    @Override
    default <T> T transaction(Function<Graph, T> work) {
        return work.apply(this);
    }
}
