package org.ifcgraph.drawing;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Row;
import org.jspecify.annotations.Nullable;

/**
 * An object of a model, as a drawing is told of it.
 *
 * @param model the model's name
 * @param stepId its STEP id
 */
public record Item(String model, long stepId) {
    /**
     * The instances that some rows hold: each node, also within a list, a map or a path. A row with no node names one by its
     * columns {@code model} and {@code stepId}, as the named queries do.
     */
    public static Set<Item> in(Iterable<Row> rows) {
        Set<Item> items = new LinkedHashSet<>();
        for (Row row : rows) {
            List<Item> nodes = nodes(row.values()).toList();
            items.addAll(nodes);
            if (nodes.isEmpty() && row.columns().containsAll(List.of("model", "stepId"))) {
                of(row.get("model"), row.get("stepId")).forEach(items::add);
            }
        }
        return items;
    }

    private static Stream<Item> nodes(@Nullable Object value) {
        if (value instanceof Row.Node node) {
            return of(node.properties().get("model"), node.properties().get("stepId"));
        }
        Collection<?> members =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of();
        return members.stream().flatMap(Item::nodes);
    }

    private static Stream<Item> of(@Nullable Object model, @Nullable Object stepId) {
        return model instanceof String name && stepId instanceof Long id
                ? Stream.of(new Item(name, id))
                : Stream.empty();
    }
}
