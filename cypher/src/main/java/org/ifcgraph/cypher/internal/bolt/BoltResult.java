package org.ifcgraph.cypher.internal.bolt;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.statement.OpenRows;
import org.ifcgraph.cypher.shared.statement.PlainValues;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Result;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Node;
import org.neo4j.driver.types.Path;
import org.neo4j.driver.types.Relationship;

/** A driver's result as plain Java values. */
record BoltResult(Result result, Runnable release, UnaryOperator<RuntimeException> failures)
        implements OpenRows.Source {
    @Override
    public List<String> columns() {
        return result.keys();
    }

    @Override
    public @Nullable List<@Nullable Object> next() {
        return result.hasNext() ? VALUES.list(result.next().values()) : null;
    }

    @Override
    public void close() {
        try {
            result.consume();
        } finally {
            release.run();
        }
    }

    @Override
    public RuntimeException translate(RuntimeException failure) {
        return failures.apply(failure);
    }

    private static final PlainValues VALUES = new PlainValues() {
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
