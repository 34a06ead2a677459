package org.ifcgraph.engine.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.NodeReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.storageengine.api.RelationshipSelection;

/** Reads nodes through the kernel of the bundled engine, which is quicker than its public API. A handle is a node's id. */
final class KernelNodes implements NodeReader {
    private static final int RECENT = 1 << 12;
    private static final Label INSTANCE = Label.label(Names.INSTANCE);
    private static final List<String> BY_STEP_ID = List.of(Names.MODEL, Names.STEP_ID);

    private final EngineNodes finder;
    private final KernelCursors kernel;
    private final Cursors cursors;
    private final Map<String, Integer> types = new HashMap<>();

    /** Many objects share their sets, types and directions. A node with a long array is not kept. */
    private final @Nullable Read[] recent = new Read[RECENT];

    KernelNodes(EngineNodes finder) {
        this.finder = finder;
        this.kernel = KernelCursors.in(finder.transaction());
        this.cursors = new Cursors(kernel, finder.model().name(), finder.model().loadId());
    }

    @Override
    public boolean isRemote() {
        return false;
    }

    @SuppressWarnings("removal") // The kernel knows a node only by this id.
    private List<Found> ours(ResourceIterator<Node> nodes) {
        List<Found> found = new ArrayList<>();
        try (nodes) {
            nodes.forEachRemaining(node -> addIfOurs(node.getId(), found));
        }
        return found;
    }

    private void addIfOurs(long id, List<Found> found) {
        long stepId = cursors.stepId(id);
        if (stepId >= 0) {
            found.add(new Found(stepId, id));
        }
    }

    @Override
    public List<Found> withLabel(String label) {
        return ours(finder.transaction().findNodes(Label.label(label)));
    }

    @Override
    public Map<String, Long> counts(String label) {
        return finder.counts(label);
    }

    @Override
    public List<Found> withStepIds(List<Long> stepIds) {
        List<Found> found = new ArrayList<>();
        String model = finder.model().name();
        for (long stepId : stepIds) {
            NodeValueIndexCursor nodes = kernel.instances(BY_STEP_ID, model, stepId);
            if (nodes == null) {
                // The public API also works while the index is missing.
                found.addAll(ours(finder.transaction().findNodes(INSTANCE, Names.MODEL, model, Names.STEP_ID, stepId)));
            }
            while (nodes != null && nodes.next()) {
                addIfOurs(nodes.nodeReference(), found);
            }
        }
        return found;
    }

    @Override
    public List<Found> withGlobalIds(List<String> globalIds) {
        return globalIds.stream()
                .flatMap(globalId -> ours(finder.transaction().findNodes(INSTANCE, Names.GLOBAL_ID, globalId)).stream())
                .toList();
    }

    @Override
    public List<Read> read(List<Object> handles) {
        return handles.stream()
                .flatMap(handle -> Stream.ofNullable(read((Long) handle)))
                .toList();
    }

    private @Nullable Read read(long id) {
        int slot = (int) (id % RECENT);
        Read known = recent[slot];
        if (known != null && (Long) known.handle() == id) {
            return known;
        }
        Map<String, Object> properties = cursors.instance(id);
        if (properties == null) {
            return null;
        }
        properties.put(Names.MODEL, finder.model().name());
        properties.put(Names.LOAD_ID, finder.model().loadId());
        Read node = new Read(id, properties);
        for (Object value : properties.values()) {
            if ((value instanceof List<?> list && list.size() > 16)
                    || (value instanceof String text && text.length() > 1000)) {
                return node;
            }
        }
        recent[slot] = node;
        return node;
    }

    @Override
    public List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed) {
        int token =
                types.computeIfAbsent(type, name -> cursors.kernel().tokenRead().relationshipType(name));
        List<Step> steps = new ArrayList<>();
        for (int from = 0; token >= 0 && from < handles.size(); from++) {
            NodeCursor node = cursors.at((Long) handles.get(from));
            if (node == null) {
                continue;
            }
            RelationshipTraversalCursor edge = cursors.edges(
                    node, RelationshipSelection.selection(token, outgoing ? Direction.OUTGOING : Direction.INCOMING));
            while (edge.next()) {
                Read other = read(edge.otherNodeReference());
                List<Long> place = placed ? cursors.place(edge) : List.of();
                if (other != null && place != null) {
                    steps.add(new Step(from, other, place));
                }
            }
        }
        return steps;
    }

    @Override
    public int degree(Object handle, String type) {
        int token =
                types.computeIfAbsent(type, name -> cursors.kernel().tokenRead().relationshipType(name));
        NodeCursor node = token < 0 ? null : cursors.at((Long) handle);
        return node == null ? 0 : node.degree(RelationshipSelection.selection(token, Direction.OUTGOING));
    }

    @Override
    public String elementId(Object handle) {
        return cursors.kernel().internalTransaction().elementIdMapper().nodeElementId((Long) handle);
    }

    @Override
    public void close() {
        try (finder) {
            cursors.close();
        }
    }
}
