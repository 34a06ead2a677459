package org.ifcgraph.engine.shared;

import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.instances.shared.Nodes;
import org.neo4j.graphdb.Transaction;

/** One open transaction of the engine. */
public record EngineTransaction(Transaction engine) implements InsideTransaction, Nodes.Direct {
    @Override
    public Nodes nodes(Model model) {
        return new EngineNodes(engine, model, false);
    }

    @Override
    public Rows execute(Statement statement) {
        return new OpenRows(new EngineResult(
                engine.execute(statement.text(), statement.parameters()), ok -> {}, UnaryOperator.identity()));
    }
}
