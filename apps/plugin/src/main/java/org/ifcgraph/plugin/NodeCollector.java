package org.ifcgraph.plugin;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineNodes;
import org.ifcgraph.instances.shared.NodeBatch;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/** Fills one {@link NodeBatch}: first the relationships that the client asked for, and then what it is likely to ask for next. */
final class NodeCollector {
    private static final int NOT_OURS = -1;

    /** A shared resource, such as a context, may have an inverse for every shape. It is not worth reading them all to skip them. */
    private static final int MOST_INVERSES = 64;

    private record Written(Node node, int number) {}

    private final Transaction transaction;
    private final String model;
    private final long load;
    private final long maxBytes;
    private final NodeBatch.Writer batch = new NodeBatch.Writer();
    private final Map<Node, Integer> numbers = new HashMap<>();

    /** Instances with no GlobalId whose references are yet to be sent. An object's would lead through the whole model. */
    private final Queue<Written> resources = new ArrayDeque<>();

    NodeCollector(Transaction transaction, String model, long load, long maxBytes) {
        this.transaction = transaction;
        this.model = model;
        this.load = load;
        this.maxBytes = maxBytes;
    }

    /** The nodes themselves, as many as fit. */
    List<Object> nodes(List<String> ids) {
        forEachThatFits(ids, node -> link("", List.of(), node));
        return batch.finish();
    }

    /** One type of relationship of as many of the nodes as fit. */
    List<Object> follow(List<String> ids, String type, Direction direction) {
        forEachThatFits(ids, node -> {
            try (ResourceIterable<Relationship> all =
                    node.getRelationships(direction, RelationshipType.withName(type))) {
                all.forEach(relationship -> link(relationship, node));
            }
        });
        while (!resources.isEmpty() && batch.bytes() < maxBytes) {
            prefetch(resources.remove());
        }
        return batch.finish();
    }

    private void forEachThatFits(List<String> ids, Consumer<Node> action) {
        for (int i = 0; i < ids.size() && (i == 0 || batch.bytes() < maxBytes); i++) {
            batch.asked();
            try {
                action.accept(transaction.getNodeByElementId(ids.get(i)));
            } catch (NotFoundException e) {
                // The model is being replaced or dropped, which the client learns from the catalog.
            }
        }
    }

    private void prefetch(Written resource) {
        List<Relationship> references = new ArrayList<>();
        int inverses = 0;
        try (ResourceIterable<Relationship> all = resource.node().getRelationships(Direction.OUTGOING)) {
            for (Relationship relationship : all) {
                if (!relationship.hasProperty(Names.INVERSE)) {
                    references.add(relationship);
                } else if (++inverses > MOST_INVERSES) {
                    return;
                }
            }
        } catch (NotFoundException e) {
            // Something is being deleted. The client can ask for this node's references when it needs them.
            return;
        }
        batch.prefetched(resource.number());
        references.forEach(relationship -> link(relationship, resource.node()));
    }

    private void link(Relationship relationship, Node from) {
        try {
            link(relationship.getType().name(), EngineNodes.place(relationship), relationship.getOtherNode(from));
        } catch (NotFoundException e) {
            // It has just been deleted.
        }
    }

    private void link(String type, List<Long> place, Node other) {
        Integer number = numbers.get(other);
        if (number == null) {
            Map<String, Object> properties = other.getAllProperties();
            if (!model.equals(properties.get(Names.MODEL))
                    || !Long.valueOf(load).equals(properties.get(Names.LOAD_ID))) {
                numbers.put(other, NOT_OURS);
                return;
            }
            batch.relationship(type, place);
            int written = batch.node(other.getElementId(), properties);
            numbers.put(other, written);
            if (!properties.containsKey(Names.GLOBAL_ID)) {
                resources.add(new Written(other, written));
            }
        } else if (number != NOT_OURS) {
            batch.relationship(type, place);
            batch.node(number);
        }
    }
}
