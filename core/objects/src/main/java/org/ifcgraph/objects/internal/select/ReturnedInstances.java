package org.ifcgraph.objects.internal.select;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Row;
import org.jspecify.annotations.Nullable;

/**
 * Collects the instances in a statement's rows: every node, also inside a list, a map or a path. A row without a node names an
 * instance by its columns {@code model} and {@code stepId}, as the named queries do.
 */
public final class ReturnedInstances {
    /** A named query that spans models gives the model of its {@code stepId} in one of the first two. */
    private static final List<String> MODEL_COLUMNS = List.of("elementModel", "spaceModel", "model");

    private final Map<String, Long> loadIds;
    private final Map<String, SortedSet<Long>> stepIds = new HashMap<>();
    private final SortedSet<String> otherModels = new TreeSet<>();
    private boolean anyRow;

    /** Keeps the instances of these models, which are given by name with their current load. */
    public ReturnedInstances(Map<String, Long> loadIds) {
        this.loadIds = loadIds;
    }

    public void add(Row row) {
        anyRow = true;
        List<Row.Node> nodes = nodes(row.values()).toList();
        for (Row.Node node : nodes) {
            Map<String, @Nullable Object> keys = node.properties();
            // While a model is being replaced, Cypher also sees the nodes of its other revision.
            boolean otherLoad = keys.get("loadId") instanceof Long load
                    && !load.equals(loadIds.getOrDefault(String.valueOf(keys.get("model")), load));
            if (!otherLoad) {
                add(keys.get("model"), keys.get("stepId"));
            }
        }
        if (nodes.isEmpty() && row.columns().contains("stepId")) {
            MODEL_COLUMNS.stream()
                    .filter(row.columns()::contains)
                    .findFirst()
                    .ifPresent(column -> add(row.get(column), row.get("stepId")));
        }
    }

    private void add(@Nullable Object model, @Nullable Object stepId) {
        if (model instanceof String name && stepId instanceof Long id) {
            if (loadIds.containsKey(name)) {
                stepIds.computeIfAbsent(name, any -> new TreeSet<>()).add(id);
            } else {
                otherModels.add(name);
            }
        }
    }

    private static Stream<Row.Node> nodes(@Nullable Object value) {
        if (value instanceof Row.Node node) {
            return Stream.of(node);
        }
        Collection<?> members =
                value instanceof Map<?, ?> map ? map.values() : value instanceof List<?> list ? list : List.of();
        return members.stream().flatMap(ReturnedInstances::nodes);
    }

    /** The STEP ids in ascending order, by model. A model without any is left out. */
    public Map<String, long[]> byModel() {
        Map<String, long[]> byModel = new HashMap<>();
        stepIds.forEach((model, ids) ->
                byModel.put(model, ids.stream().mapToLong(Long::longValue).toArray()));
        return byModel;
    }

    public boolean hadRows() {
        return anyRow;
    }

    /** Why no instance was kept, as the rest of a sentence about the statement. */
    public String whyNone() {
        if (!anyRow) {
            return "returned no rows.";
        }
        return otherModels.isEmpty()
                ? "returned rows, but no IFC instance. A selection must return nodes, as in 'MATCH (w:IfcWall) RETURN w',"
                        + " or the columns model and stepId."
                : "returned only instances of other models: " + String.join(", ", otherModels) + ".";
    }
}
