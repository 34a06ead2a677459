package org.ifcgraph.engine.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.instances.shared.ArrayView;
import org.ifcgraph.instances.shared.NodeReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Reads nodes with no Cypher, through the engine's public API, which a plugin can rely on in any version. A handle is a
 * {@link Node}.
 *
 * @param owned whether to close the transaction
 */
public record EngineNodes(Transaction transaction, Model model, boolean owned) implements NodeReader {
    private static final Label INSTANCE = Label.label(Names.INSTANCE);

    @Override
    public boolean isRemote() {
        return false;
    }

    private boolean isOurs(Map<String, Object> properties) {
        return model.name().equals(properties.get(Names.MODEL))
                && properties.get(Names.LOAD_ID) instanceof Long loadId
                && loadId == model.loadId();
    }

    /** Gives one property of each of these nodes that is the model's. */
    private void scan(ResourceIterator<Node> nodes, String key, BiConsumer<Node, @Nullable Object> action) {
        try (nodes) {
            while (nodes.hasNext()) {
                Node node = nodes.next();
                try {
                    Map<String, Object> properties = node.getProperties(Names.MODEL, Names.LOAD_ID, key);
                    if (isOurs(properties)) {
                        action.accept(node, properties.get(key));
                    }
                } catch (NotFoundException e) {
                    // Another model is being dropped. If it is this one, the catalog tells.
                }
            }
        }
    }

    private List<Found> found(ResourceIterator<Node> nodes) {
        List<Found> found = new ArrayList<>();
        scan(nodes, Names.STEP_ID, (node, value) -> {
            if (value instanceof Long stepId) {
                found.add(new Found(stepId, node));
            }
        });
        return found;
    }

    @Override
    public List<Found> withLabel(String label) {
        return found(transaction.findNodes(Label.label(label)));
    }

    @Override
    public Map<String, Long> counts(String label) {
        Map<String, Long> counts = new TreeMap<>();
        scan(
                transaction.findNodes(Label.label(label)),
                Names.IFC_TYPE,
                (node, type) -> counts.merge(String.valueOf(type), 1L, Long::sum));
        return counts;
    }

    @Override
    public List<Found> withStepIds(List<Long> stepIds) {
        List<Found> found = new ArrayList<>();
        for (long stepId : stepIds) {
            found.addAll(found(transaction.findNodes(INSTANCE, Names.MODEL, model.name(), Names.STEP_ID, stepId)));
        }
        return found;
    }

    @Override
    public List<Found> withGlobalIds(List<String> globalIds) {
        return globalIds.stream()
                .flatMap(globalId -> found(transaction.findNodes(INSTANCE, Names.GLOBAL_ID, globalId)).stream())
                .toList();
    }

    @Override
    public List<Read> read(List<Object> handles) {
        List<Read> nodes = new ArrayList<>(handles.size());
        try {
            for (Object handle : handles) {
                Read node = read((Node) handle);
                if (node != null) {
                    nodes.add(node);
                }
            }
        } catch (NotFoundException e) {
            throw gone(e);
        }
        return nodes;
    }

    private @Nullable Read read(Node node) {
        Map<String, Object> properties = node.getAllProperties();
        if (!isOurs(properties)) {
            return null;
        }
        properties.replaceAll((key, value) -> ArrayView.of(value));
        return new Read(node, properties);
    }

    @Override
    public List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed) {
        List<Step> steps = new ArrayList<>();
        for (int from = 0; from < handles.size(); from++) {
            try (ResourceIterable<Relationship> edges = ((Node) handles.get(from))
                    .getRelationships(
                            outgoing ? Direction.OUTGOING : Direction.INCOMING, RelationshipType.withName(type))) {
                for (Relationship edge : edges) {
                    Read other = read(outgoing ? edge.getEndNode() : edge.getStartNode());
                    if (other != null) {
                        steps.add(new Step(from, other, placed ? place(edge) : List.of()));
                    }
                }
            } catch (NotFoundException e) {
                throw gone(e);
            }
        }
        return steps;
    }

    /** The place of a reference in its attribute's lists. */
    public static List<Long> place(Relationship edge) {
        Object stored = edge.getProperty(Names.POSITION, null);
        stored = stored != null ? stored : edge.getProperty(Names.POSITIONS, null);
        return stored == null ? List.of() : NodeReader.place(ArrayView.of(stored));
    }

    private static RuntimeException gone(NotFoundException cause) {
        return Failures.of("Neo.ClientError.Statement.EntityNotFound", cause);
    }

    @Override
    public String elementId(Object handle) {
        return ((Node) handle).getElementId();
    }

    @Override
    public void close() {
        if (owned) {
            transaction.close();
        }
    }
}
