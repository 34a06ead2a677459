package org.ifcgraph.importer.internal.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.factory.primitive.IntObjectMaps;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.job.engine.LoadNodes;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.EndNode;
import org.ifcgraph.importer.internal.stored.StoredEdge;
import org.ifcgraph.importer.internal.stored.StoredNode;
import org.jspecify.annotations.Nullable;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.internal.kernel.api.exceptions.EntityNotFoundException;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.storageengine.api.RelationshipSelection;
import org.neo4j.values.ElementIdMapper;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** Edits on the kernel of an embedded database, with no Cypher in between. */
public final class EngineEditor implements Editor {
    private static final List<String> BY_STEP_ID = List.of(Names.MODEL, Names.STEP_ID);

    private final GraphDatabaseService database;
    private final InternalTransaction transaction;
    private final ElementIdMapper ids;
    private final KernelCursors cursors;
    private final String name;
    private final BitSet constrainedKeys = new BitSet();

    /** By load. What they remember holds until the next write. */
    private final Map<Long, EngineReader> readers = new HashMap<>();

    public EngineEditor(GraphDatabaseService database, Graph inside, String name) {
        this.database = database;
        this.transaction = EngineWriter.transaction(inside);
        this.ids = transaction.elementIdMapper();
        this.cursors = KernelCursors.in(transaction);
        this.name = name;
        cursors.kernel()
                .schemaRead()
                .constraintsGetAll()
                .forEachRemaining(constraint ->
                        Arrays.stream(constraint.schema().getPropertyIds()).forEach(constrainedKeys::set));
    }

    @Override
    public Optional<StoredNode> catalog(long load) {
        try (ResourceIterator<Node> found =
                transaction.findNodes(Label.label(Names.CATALOG), "name", name, Names.LOAD_ID, load)) {
            return found.hasNext()
                    ? read(List.of(found.next().getElementId())).stream().findFirst()
                    : Optional.empty();
        }
    }

    @Override
    public List<StoredNode> editLogs() {
        try (ResourceIterator<Node> found = transaction.findNodes(Label.label(EDIT_LOG), Names.MODEL, name)) {
            return read(found.stream().map(Node::getElementId).toList());
        }
    }

    @Override
    public List<Long> highestStepIds(long load, int count) {
        NodeValueIndexCursor nodes = cursors.instancesDescending(name);
        if (nodes == null) {
            throw LoadNodes.indexGone();
        }
        List<Long> stepIds = new ArrayList<>();
        while (stepIds.size() < count && nodes.next()) {
            ends(load, List.of(nodes.nodeReference())).forEach(end -> stepIds.add(end.stepId()));
        }
        return stepIds;
    }

    private EngineReader reader(long load) {
        return readers.computeIfAbsent(load, any -> new EngineReader(cursors, name, load));
    }

    @Override
    public long count(long load) {
        return LoadNodes.of(database, name, load).size();
    }

    @Override
    public List<StoredNode> read(List<String> nodes) {
        List<StoredNode> found = new ArrayList<>();
        for (String id : nodes) {
            NodeCursor node = cursors.node(ids.nodeId(id));
            if (node != null) {
                found.add(EngineReader.node(cursors, node));
            }
        }
        return found;
    }

    @Override
    public List<EndNode> withStepIds(long load, List<Long> stepIds) {
        return ends(load, nodes(stepIds, this::withStepId));
    }

    @Override
    public List<StoredNode> instances(long load, List<Long> stepIds) {
        EngineReader reader = reader(load);
        return nodes(stepIds, this::withStepId).stream()
                .flatMap(id -> reader.instance(id).stream())
                .toList();
    }

    @Override
    public List<EndNode> withGlobalIds(long load, List<Object> globalIds) {
        return ends(load, nodes(globalIds, globalId -> cursors.instances(List.of(Names.GLOBAL_ID), globalId)));
    }

    private @Nullable NodeValueIndexCursor withStepId(long stepId) {
        return cursors.instances(BY_STEP_ID, name, stepId);
    }

    private static <K> List<Long> nodes(List<K> keys, Function<K, @Nullable NodeValueIndexCursor> seek) {
        List<Long> found = new ArrayList<>();
        for (K key : keys) {
            NodeValueIndexCursor nodes = seek.apply(key);
            if (nodes == null) {
                throw LoadNodes.indexGone();
            }
            while (nodes.next()) {
                found.add(nodes.nodeReference());
            }
        }
        return found;
    }

    private List<EndNode> ends(long load, List<Long> nodes) {
        return nodes.stream().map(reader(load)::end).filter(EndNode::isInstance).toList();
    }

    @Override
    public List<StoredEdge> outgoing(long load, List<String> nodes) {
        EngineReader reader = reader(load);
        return edges(nodes, Direction.OUTGOING, reader, start -> true);
    }

    @Override
    public List<StoredEdge> fromOutside(long load, List<String> nodes) {
        EngineReader reader = reader(load);
        return edges(nodes, Direction.INCOMING, reader, start -> !reader.isInstance(start));
    }

    @Override
    public List<StoredEdge> fromInside(long load, List<String> nodes) {
        EngineReader reader = reader(load);
        return edges(nodes, Direction.INCOMING, reader, reader::isInstance);
    }

    private List<StoredEdge> edges(List<String> nodes, Direction direction, EngineReader reader, LongPredicate starts) {
        List<StoredEdge> found = new ArrayList<>();
        for (String id : nodes) {
            NodeCursor node = cursors.node(ids.nodeId(id));
            if (node != null) {
                RelationshipTraversalCursor edge =
                        cursors.relationships(node, RelationshipSelection.selection(direction));
                while (edge.next()) {
                    if (starts.test(edge.sourceNodeReference())) {
                        found.add(reader.edge(edge));
                    }
                }
            }
        }
        return found;
    }

    @FunctionalInterface
    private interface Step<T> {
        void take(Write write, T item) throws KernelException;
    }

    private <T> void each(List<T> items, Step<T> step) {
        readers.clear();
        try {
            for (T item : items) {
                step.take(cursors.kernel().dataWrite(), item);
            }
        } catch (EntityNotFoundException e) {
            throw BatchLoader.disturbed(name);
        } catch (KernelException e) {
            throw KernelCursors.failed(e);
        }
    }

    @Override
    public void deleteEdges(List<String> edges) {
        each(edges, (write, id) -> write.relationshipDelete(ids.relationshipId(id)));
    }

    @Override
    public void deleteNodes(List<String> nodes) {
        each(nodes, (write, id) -> write.nodeDelete(ids.nodeId(id)));
    }

    @Override
    public void remove(List<Removal> removals) {
        each(removals, (write, removal) -> {
            MutableIntObjectMap<Value> none = IntObjectMaps.mutable.empty();
            for (int key : keys(removal.keys())) {
                none.put(key, Values.NO_VALUE);
            }
            write.nodeApplyChanges(
                    ids.nodeId(removal.id()),
                    IntSets.immutable.empty(),
                    IntSets.immutable.of(labels(removal.labels())),
                    none);
        });
    }

    @Override
    public void add(List<Addition> additions) {
        each(additions, (write, addition) -> add(write, ids.nodeId(addition.id()), addition.content()));
    }

    @Override
    public boolean canOverwrite(String key, Object stored, Object wanted) {
        return !constrainedKeys.get(cursors.tokens().propertyKey(key))
                && !EngineShortcutWriter.value(stored).equals(EngineShortcutWriter.value(wanted));
    }

    private void add(Write write, long node, Content content) throws KernelException {
        write.nodeApplyChanges(
                node,
                IntSets.immutable.of(labels(content.labels())),
                IntSets.immutable.empty(),
                values(content.properties()));
    }

    @Override
    public List<String> createNodes(List<Content> nodes) {
        List<String> created = new ArrayList<>();
        each(nodes, (write, content) -> {
            long node = write.nodeCreate();
            add(write, node, content);
            created.add(ids.nodeElementId(node));
        });
        return created;
    }

    @Override
    public void createEdges(List<NewEdge> edges) {
        each(edges, (write, edge) -> {
            int type = cursors.kernel().tokenWrite().relationshipTypeGetOrCreateForName(edge.type());
            long created = write.relationshipCreate(ids.nodeId(edge.start()), type, ids.nodeId(edge.end()));
            if (!edge.properties().isEmpty()) {
                write.relationshipApplyChanges(created, values(edge.properties()));
            }
        });
    }

    private int[] labels(List<String> names) throws KernelException {
        int[] tokens = new int[names.size()];
        cursors.kernel().tokenWrite().labelGetOrCreateForNames(names.toArray(String[]::new), tokens);
        return tokens;
    }

    private int[] keys(List<String> names) throws KernelException {
        int[] tokens = new int[names.size()];
        cursors.kernel().tokenWrite().propertyKeyGetOrCreateForNames(names.toArray(String[]::new), tokens);
        return tokens;
    }

    private MutableIntObjectMap<Value> values(Map<String, Object> properties) throws KernelException {
        List<String> names = List.copyOf(properties.keySet());
        int[] keys = keys(names);
        MutableIntObjectMap<Value> values = IntObjectMaps.mutable.withInitialCapacity(keys.length);
        for (int i = 0; i < keys.length; i++) {
            values.put(keys[i], EngineShortcutWriter.value(properties.get(names.get(i))));
        }
        return values;
    }

    @Override
    public void close() {
        cursors.close();
    }
}
