package org.ifcgraph.engine.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.cypher.shared.statement.RowValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Path;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Result;

/** An embedded result as plain Java values. {@code finish} learns whether all went well. */
final class EngineResult implements OpenRows.Source {
    private static final RowValues VALUES = new RowValues() {
        @Override
        protected Object other(Object value) {
            if (value instanceof Node node) {
                List<String> labels = new ArrayList<>();
                node.getLabels().forEach(label -> labels.add(label.name()));
                return new Row.Node(node.getElementId(), labels, map(node.getAllProperties()));
            }
            if (value instanceof Relationship edge) {
                return new Row.Relationship(
                        edge.getElementId(),
                        edge.getType().name(),
                        edge.getStartNode().getElementId(),
                        edge.getEndNode().getElementId(),
                        map(edge.getAllProperties()));
            }
            return value instanceof Path path ? list(path) : value;
        }
    };

    private final Result result;
    private final List<String> columns;
    private final Consumer<Boolean> finish;
    private final UnaryOperator<RuntimeException> failures;
    private boolean failed;

    EngineResult(Result result, Consumer<Boolean> finish, UnaryOperator<RuntimeException> failures) {
        this.result = result;
        this.columns = result.columns();
        this.finish = finish;
        this.failures = failures;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public @Nullable List<@Nullable Object> next() {
        if (!result.hasNext()) {
            return null;
        }
        Map<String, Object> row = result.next();
        List<@Nullable Object> values = new ArrayList<>(columns.size());
        columns.forEach(column -> values.add(VALUES.plain(row.get(column))));
        return values;
    }

    @Override
    public void close() {
        try {
            result.close();
        } finally {
            finish.accept(!failed);
        }
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        failed = true;
        return failures.apply(failure);
    }
}
