package org.ifcgraph.engine.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.instances.shared.ArrayView;
import org.ifcgraph.instances.shared.NodeReader;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** One open transaction of the engine. */
public record EngineTransaction(Transaction engine) implements InsideTransaction, NodeReader.Direct, Catalog.Direct {
    @Override
    public List<Map<?, ?>> catalog() {
        List<Map<?, ?>> entries = new ArrayList<>();
        for (Node node : engine.findNodes(Label.label(Names.CATALOG)).stream().toList()) {
            try {
                Map<String, Object> properties = node.getAllProperties();
                properties.replaceAll((key, value) -> ArrayView.of(value));
                entries.add(properties);
            } catch (NotFoundException e) {
                // It was dropped meanwhile.
            }
        }
        return entries;
    }

    @Override
    public NodeReader nodes(Model model) {
        return new EngineNodes(engine, model, false);
    }

    @Override
    public Rows execute(Statement statement) {
        return new OpenRows(new EngineResult(
                engine.execute(statement.text(), statement.parameters()), ok -> {}, UnaryOperator.identity()));
    }
}
