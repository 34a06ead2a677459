package org.ifcgraph.importer.internal.kernel;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.value.AttributeKeys;
import org.ifcgraph.engine.shared.Cursors;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.neo4j.internal.kernel.api.EntityCursor;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipDataAccessor;
import org.neo4j.values.ElementIdMapper;
import org.neo4j.values.storable.IntegralValue;
import org.neo4j.values.storable.Value;

/** Turns what a cursor is at into plain values, as they are to one load. It remembers the ends that it has seen. */
public final class EngineReader {
    private static final String STEP_TEXT = AttributeKeys.of("").step();
    private static final List<String> OF_AN_END =
            List.of(Names.STEP_ID, Names.IFC_TYPE, Names.GLOBAL_ID, Names.MODEL, Names.LOAD_ID, "name");

    /** @param texts the STEP texts of its misfits, by key */
    private record Seen(EndNode end, Map<String, Object> texts) {}

    private final KernelCursors cursors;
    private final Cursors ours;
    private final String name;
    private final long load;
    private final Map<Long, Seen> seen = new HashMap<>();

    EngineReader(KernelCursors cursors, String name, long load) {
        this.cursors = cursors;
        this.ours = new Cursors(cursors, name, load);
        this.name = name;
        this.load = load;
    }

    private static ElementIdMapper ids(KernelCursors cursors) {
        return cursors.kernel().internalTransaction().elementIdMapper();
    }

    public static StoredNode node(KernelCursors cursors, NodeCursor node) {
        return new StoredNode(
                ids(cursors).nodeElementId(node.nodeReference()),
                labels(cursors, node),
                properties(cursors, node, key -> true));
    }

    private static List<String> labels(KernelCursors cursors, NodeCursor node) {
        int[] tokens = node.labels().all();
        String[] labels = new String[tokens.length];
        Arrays.setAll(labels, i -> cursors.tokens().labelGetName(tokens[i]));
        return Arrays.asList(labels);
    }

    static Map<String, Object> properties(KernelCursors cursors, EntityCursor entity, Predicate<String> wanted) {
        Map<String, Object> found = new HashMap<>();
        for (PropertyCursor property = cursors.properties(entity); property.next(); ) {
            String key = cursors.tokens().propertyKeyGetName(property.propertyKey());
            if (wanted.test(key)) {
                found.put(key, plain(property.propertyValue()));
            }
        }
        return found;
    }

    static Object plain(Value value) {
        return value instanceof IntegralValue number
                ? (Object) number.longValue()
                : EngineShortcutWriter.plain(value.asObject());
    }

    boolean isInstance(long id) {
        NodeCursor node = cursors.otherNode(id);
        return node != null && node.hasLabel(cursors.tokens().nodeLabel(Names.INSTANCE)) && ours.stepId(id) >= 0;
    }

    EndNode end(long id) {
        return seen.computeIfAbsent(id, this::look).end();
    }

    private Seen look(long id) {
        NodeCursor node = existing(id);
        List<String> labels = labels(cursors, node);
        Map<String, Object> found = properties(
                cursors,
                node,
                key -> OF_AN_END.contains(key) || key.startsWith(STEP_TEXT) || key.equals(Names.EXTRA_ATTRIBUTES));
        EndNode end = new EndNode(
                ids(cursors).nodeElementId(id),
                role(labels, found),
                stepId(found),
                Objects.toString(found.get(Names.IFC_TYPE), ""),
                found.get(Names.GLOBAL_ID),
                labels.isEmpty() ? "" : labels.get(0));
        OF_AN_END.forEach(found::remove);
        return new Seen(end, found.isEmpty() ? Map.of() : found);
    }

    private static long stepId(Map<String, Object> properties) {
        return properties.get(Names.STEP_ID) instanceof Long number ? number : -1;
    }

    private EndNode.Role role(List<String> labels, Map<String, Object> properties) {
        boolean ofLoad = Objects.equals(properties.get(Names.LOAD_ID), load);
        Object model = labels.contains(Names.INSTANCE) ? properties.get(Names.MODEL) : null;
        if (ofLoad && stepId(properties) >= 0 && name.equals(model)) {
            return EndNode.Role.INSTANCE;
        }
        if (ofLoad && labels.contains(Names.CATALOG) && name.equals(properties.get("name"))) {
            return EndNode.Role.CATALOG;
        }
        return model != null && !name.equals(model) ? EndNode.Role.FOREIGN : EndNode.Role.OTHER;
    }

    /** Empty if the node is no instance of the load. */
    Optional<StoredNode> instance(long id) {
        return Optional.of(node(cursors, existing(id)))
                .filter(node -> role(node.labels(), node.properties()) == EndNode.Role.INSTANCE);
    }

    private NodeCursor existing(long id) {
        NodeCursor node = cursors.otherNode(id);
        if (node == null) {
            throw BatchLoader.disturbed(name);
        }
        return node;
    }

    StoredEdge edge(RelationshipDataAccessor edge) {
        String type = cursors.tokens().relationshipTypeGetName(edge.type());
        Seen start = seen.computeIfAbsent(edge.sourceNodeReference(), this::look);
        EndNode end = end(edge.targetNodeReference());
        Map<String, Object> properties = properties(cursors, edge, key -> true);
        return new StoredEdge(
                ids(cursors).relationshipElementId(edge.relationshipReference()),
                type,
                properties.isEmpty() ? Map.of() : properties,
                start.end(),
                end,
                !start.texts().isEmpty()
                        && start.texts().get(type.equals(Names.EXTRA_ATTRIBUTES) ? type : STEP_TEXT + type)
                                instanceof String text
                        && text.contains("#" + end.stepId()));
    }
}
