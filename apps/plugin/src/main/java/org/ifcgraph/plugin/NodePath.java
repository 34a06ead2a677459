package org.ifcgraph.plugin;

import java.util.List;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.resolver.internal.render.Renderer;
import org.ifcgraph.resolver.internal.render.RootLookup;
import org.ifcgraph.resolver.internal.run.BoundPath;
import org.ifcgraph.resolver.internal.run.RootValues;
import org.ifcgraph.resolver.internal.text.PathParser;
import org.ifcgraph.schema.Schema;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A path compiled for one schema, whose statement can start from any node. */
record NodePath(BoundPath program, Statement statement) {
    /** One statement serves roots of every entity, so Neo4j plans it once. */
    private static final String ANY_ROOT = "";

    /** The parameter that holds the element id of a {@link RootLookup.Node}. */
    private static final String ROOT = "root";

    private record Key(Schema schema, String path) {}

    private static final Cache<Key, NodePath> PATHS = new Cache<>(256);

    static NodePath of(Schema schema, String path) {
        return PATHS.get(new Key(schema, path), () -> {
            BoundPath program = new BoundPath(PathParser.parse(path), schema);
            return new NodePath(program, program.statement(ANY_ROOT, new RootLookup.Node(""), Renderer.Output.VALUES));
        });
    }

    RootValues run(Transaction transaction, Model model, Node root) {
        program.requireWhole(ANY_ROOT, model);
        List<Row> rows = new EngineTransaction(transaction).read(statement.with(ROOT, root.getElementId()));
        if (rows.isEmpty()) {
            throw Catalog.changed(model.name());
        }
        return program.decode(rows.get(0));
    }
}
