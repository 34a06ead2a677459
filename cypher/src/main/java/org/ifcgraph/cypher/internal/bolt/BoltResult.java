package org.ifcgraph.cypher.internal.bolt;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.cypher.shared.statement.RowValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Record;
import org.neo4j.driver.Result;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;

/**
 * A result in a transaction that the caller manages, converted to plain Java values. The driver's exceptions are passed
 * on unchanged.
 */
record BoltResult(Result result) implements OpenRows.Source {
    @Override
    public List<String> columns() {
        return result.keys();
    }

    @Override
    public @Nullable List<@Nullable Object> next() {
        return result.hasNext() ? plain(result.next()) : null;
    }

    static List<@Nullable Object> plain(Record record) {
        return VALUES.list(record.values());
    }

    @Override
    public void close() {
        result.consume();
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        return failure;
    }

    private static final RowValues VALUES = new RowValues() {
        @Override
        protected @Nullable Object other(Object value) {
            if (value instanceof Value wrapped) {
                return plain(wrapped.asObject());
            }
            if (value instanceof Node node) {
                List<String> labels = new ArrayList<>();
                node.labels().forEach(labels::add);
                return new Row.Node(node.elementId(), labels, map(node.asMap()));
            }
            if (value instanceof Relationship edge) {
                return new Row.Relationship(
                        edge.elementId(),
                        edge.type(),
                        edge.startNodeElementId(),
                        edge.endNodeElementId(),
                        map(edge.asMap()));
            }
            if (value instanceof Path path) {
                List<Object> steps = new ArrayList<>(List.of(path.start()));
                path.forEach(step -> steps.addAll(List.of(step.relationship(), step.end())));
                return list(steps);
            }
            return value;
        }
    };
}
