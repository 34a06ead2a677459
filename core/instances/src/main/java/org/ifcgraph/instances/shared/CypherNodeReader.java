package org.ifcgraph.instances.shared;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.Rows;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.name.Names;

/** Reads nodes with a few fixed Cypher statements, each of which handles many nodes. Its handles are element ids. */
record CypherNodeReader(Graph graph, Model model) implements NodeReader {
    private static final String OURS = "n.model = $model AND n.loadId = $load";
    private static final String FOUND = " RETURN n.stepId AS stepId, elementId(n) AS id";

    /** From this length on, a list of numbers is kept as an array, which takes a fraction of the memory. */
    private static final int LONG_LIST = 16;

    @Override
    public boolean isRemote() {
        return true;
    }

    private Statement statement(String text) {
        return Statement.of(text).with("model", model.name()).with("load", model.loadId());
    }

    /**
     * Hides the label test from the planner. Otherwise it would find all nodes of the model in the index and test the
     * label of each.
     */
    private static String labelled(String label) {
        return "MATCH (n:" + Names.quote(label) + ") WHERE [n.model, n.loadId] = [$model, $load]";
    }

    @Override
    public List<Found> withLabel(String label) {
        return found(statement(labelled(label) + FOUND));
    }

    @Override
    public Map<String, Long> counts(String label) {
        Map<String, Long> counts = new TreeMap<>();
        graph.read(statement(labelled(label) + " RETURN n.ifcType AS type, count(*) AS count"))
                .forEach(row -> counts.put(String.valueOf(row.get("type")), row.integer("count")));
        return counts;
    }

    @Override
    public List<Found> withStepIds(List<Long> stepIds) {
        return found(
                statement("MATCH (n:IfcInstance) USING INDEX n:IfcInstance(model, stepId) WHERE n.stepId IN $ids AND "
                                + OURS + FOUND)
                        .with("ids", stepIds));
    }

    @Override
    public List<Found> withGlobalIds(List<String> globalIds) {
        return found(statement(
                        "UNWIND $ids AS id MATCH (n:IfcInstance {GlobalId: id}) WHERE [n.model, n.loadId] = [$model, $load]"
                                + FOUND)
                .with("ids", globalIds));
    }

    private List<Found> found(Statement statement) {
        List<Found> found = new ArrayList<>();
        each(statement, row -> {
            if (row.get("stepId") instanceof Long stepId) {
                found.add(new Found(stepId, row.string("id")));
            }
        });
        return found;
    }

    @Override
    public List<Read> read(List<Object> handles) {
        List<Read> nodes = new ArrayList<>();
        each(
                statement("UNWIND $ids AS id MATCH (n) WHERE elementId(n) = id AND " + OURS
                                + " RETURN id, properties(n) AS properties")
                        .with("ids", handles),
                row -> nodes.add(node(row)));
        return nodes;
    }

    /** A node at the end of many relationships, such as a shared property set, is sent once. */
    @Override
    public List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed) {
        String pattern = (outgoing ? "(s)-[r:%s]->(n)" : "(s)<-[r:%s]-(n)").formatted(Names.quote(type));
        Statement statement = statement("""
                        UNWIND range(0, size($ids) - 1) AS i
                        MATCH (s) WHERE elementId(s) = $ids[i]
                        CALL (s) { MATCH %s RETURN r, n }
                        WITH n, collect([i, coalesce(r.positions, r.position)]) AS steps WHERE %s
                        RETURN elementId(n) AS id, properties(n) AS properties, steps""".formatted(pattern, OURS)).with("ids", handles);
        List<Step> steps = new ArrayList<>();
        each(statement, row -> {
            Read other = node(row);
            for (Object each : row.list("steps")) {
                List<?> step = (List<?>) each;
                steps.add(new Step(
                        ((Long) step.get(0)).intValue(), other, placed ? NodeReader.place(step.get(1)) : List.of()));
            }
        });
        return steps;
    }

    /** Streaming takes fewer round trips and less memory. A failure before the first row is retried. */
    void each(Statement statement, Consumer<Row> action) {
        boolean begun = false;
        try (Rows rows = graph.stream(statement)) {
            for (Row row : rows) {
                begun = true;
                action.accept(row);
            }
        } catch (DatabaseException e) {
            if (begun || !e.isRetryable()) {
                throw e;
            }
            graph.read(statement).forEach(action);
        }
    }

    private static Read node(Row row) {
        Map<String, Object> properties = new HashMap<>();
        ((Map<?, ?>) requireNonNull(row.get("properties")))
                .forEach((key, value) -> properties.put((String) key, compact(value)));
        return new Read(row.string("id"), properties);
    }

    private static Object compact(Object value) {
        if (value instanceof List<?> list && list.size() >= LONG_LIST) {
            if (list.get(0) instanceof Double) {
                return ArrayView.of(
                        list.stream().mapToDouble(member -> (Double) member).toArray());
            }
            if (list.get(0) instanceof Long) {
                return ArrayView.of(
                        list.stream().mapToLong(member -> (Long) member).toArray());
            }
        }
        return value;
    }

    @Override
    public String elementId(Object handle) {
        return (String) handle;
    }

    @Override
    public void close() {}
}
