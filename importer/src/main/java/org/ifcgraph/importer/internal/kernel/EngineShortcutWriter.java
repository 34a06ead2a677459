package org.ifcgraph.importer.internal.kernel;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.factory.primitive.IntObjectMaps;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.enrich.ShortcutCounts;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.CoordinateReferenceSystem;
import org.neo4j.values.storable.PointValue;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** Writes shortcuts straight to the kernel of an embedded database, with no Cypher in between. */
public final class EngineShortcutWriter implements ShortcutWriter {
    private static final long NO_NODE = -1;
    private static final Label INSTANCE = Label.label(Names.INSTANCE);
    private static final RelationshipType[] TYPES =
            Shortcuts.TYPES.stream().map(RelationshipType::withName).toArray(RelationshipType[]::new);

    private final Model model;
    private final @Nullable LongUnaryOperator knownIds;
    private final Map<String, Integer> keys = new HashMap<>();

    /** Finds nodes in the index. */
    public EngineShortcutWriter(Model model) {
        this(model, null);
    }

    /** @param knownIds gives a STEP id's node, where the index is yet to be built */
    public EngineShortcutWriter(Model model, @Nullable LongUnaryOperator knownIds) {
        this.model = model;
        this.knownIds = knownIds;
    }

    @Override
    public ShortcutCounts update(Graph inside, List<Shortcuts> wanted, boolean fresh) {
        InternalTransaction transaction = EngineWriter.transaction(inside);
        Map<Long, Long> found = new HashMap<>();
        LongUnaryOperator ids =
                knownIds != null ? knownIds : stepId -> found.computeIfAbsent(stepId, id -> find(transaction, id));
        List<ShortcutChange<Long>> changes = new ArrayList<>();
        for (Shortcuts each : wanted) {
            long id = ids.applyAsLong(each.stepId());
            if (id != NO_NODE) {
                changes.add(
                        fresh ? ShortcutChange.fresh(each) : change(transaction, transaction.newNodeEntity(id), each));
            }
        }
        try {
            KernelTransaction kernel = transaction.kernelTransaction();
            createKeys(kernel.tokenWrite(), changes);
            for (ShortcutChange<Long> change : changes) {
                apply(kernel, change, ids);
            }
        } catch (KernelException e) {
            throw KernelCursors.failed(e);
        }
        return changes.stream().map(ShortcutChange::tally).reduce(ShortcutCounts.NONE, ShortcutCounts::plus);
    }

    private long find(InternalTransaction transaction, long stepId) {
        try (ResourceIterator<Node> nodes =
                transaction.findNodes(INSTANCE, Names.MODEL, model.name(), Names.STEP_ID, stepId)) {
            while (nodes.hasNext()) {
                Node node = nodes.next();
                if (isOfLoad(node.getProperty(Names.LOAD_ID, null))) {
                    return transaction.elementIdMapper().nodeId(node.getElementId());
                }
            }
            return NO_NODE;
        }
    }

    private boolean isOfLoad(@Nullable Object loadId) {
        return loadId instanceof Long load && load == model.loadId();
    }

    private ShortcutChange<Long> change(InternalTransaction transaction, Node node, Shortcuts wanted) {
        transaction.acquireWriteLock(node);
        Map<String, Object> properties = node.getAllProperties();
        properties.replaceAll((key, value) -> plain(value));
        List<ShortcutChange.StoredEdge<Long>> edges = new ArrayList<>();
        try (ResourceIterable<Relationship> stored = node.getRelationships(Direction.OUTGOING, TYPES)) {
            for (Relationship edge : stored) {
                Map<String, Object> own = edge.getAllProperties();
                own.replaceAll((key, value) -> plain(value));
                Map<String, Object> end = edge.getEndNode().getProperties(Names.MODEL, Names.LOAD_ID, Names.STEP_ID);
                if (Boolean.TRUE.equals(own.get(Shortcuts.DERIVED))
                        && model.name().equals(end.get(Names.MODEL))
                        && isOfLoad(end.get(Names.LOAD_ID))
                        && end.get(Names.STEP_ID) instanceof Long stepId) {
                    edges.add(new ShortcutChange.StoredEdge<>(
                            transaction.elementIdMapper().relationshipId(edge.getElementId()),
                            new Shortcuts.Edge(edge.getType().name(), stepId, own)));
                }
            }
        }
        return ShortcutChange.between(properties, edges, wanted);
    }

    /** Keys that are created together cost one commit. */
    private void createKeys(TokenWrite tokens, List<ShortcutChange<Long>> changes) throws KernelException {
        Set<String> unknown = new LinkedHashSet<>();
        for (ShortcutChange<Long> change : changes) {
            unknown.addAll(change.properties().keySet());
            change.create().forEach(edge -> unknown.addAll(edge.properties().keySet()));
        }
        String[] names =
                unknown.stream().filter(name -> !keys.containsKey(name)).toArray(String[]::new);
        int[] ids = new int[names.length];
        tokens.propertyKeyGetOrCreateForNames(names, ids);
        for (int i = 0; i < names.length; i++) {
            keys.put(names[i], ids[i]);
        }
    }

    private void apply(KernelTransaction kernel, ShortcutChange<Long> change, LongUnaryOperator ids)
            throws KernelException {
        Write write = kernel.dataWrite();
        long node = ids.applyAsLong(change.stepId());
        if (!change.properties().isEmpty()) {
            write.nodeApplyChanges(
                    node, IntSets.immutable.empty(), IntSets.immutable.empty(), values(change.properties()));
        }
        change.delete().forEach(write::relationshipDelete);
        for (Shortcuts.Edge edge : change.create()) {
            long end = ids.applyAsLong(edge.toStepId());
            if (end != NO_NODE) {
                int type = kernel.tokenWrite().relationshipTypeGetOrCreateForName(edge.type());
                write.relationshipApplyChanges(write.relationshipCreate(node, type, end), values(edge.properties()));
            }
        }
    }

    private MutableIntObjectMap<Value> values(Map<String, ? extends @Nullable Object> properties) {
        MutableIntObjectMap<Value> values = IntObjectMaps.mutable.withInitialCapacity(properties.size());
        properties.forEach((key, value) -> values.put(requireNonNull(keys.get(key)), value(value)));
        return values;
    }

    /** A stored value, with a 3D Cartesian point as a {@link Shortcuts.Point}. */
    static Object plain(Object value) {
        return value instanceof PointValue at
                        && at.getCoordinateReferenceSystem() == CoordinateReferenceSystem.CARTESIAN_3D
                ? new Shortcuts.Point(at.coordinate()[0], at.coordinate()[1], at.coordinate()[2])
                : value;
    }

    /** A shortcut's value as the engine has it. */
    public static Value value(@Nullable Object value) {
        return value instanceof Shortcuts.Point at
                ? Values.pointValue(CoordinateReferenceSystem.CARTESIAN_3D, at.x(), at.y(), at.z())
                : Values.of(value);
    }
}
