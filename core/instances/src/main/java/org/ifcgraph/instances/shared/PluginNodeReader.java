package org.ifcgraph.instances.shared;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;
import org.jspecify.annotations.Nullable;

/**
 * Reads nodes from a server that has our plugin. When a reference leads to resources, such as the items of a shape, the
 * plugin also sends all that those refer to, so that a whole shape takes one round trip. Nothing is cached: what was sent
 * ahead is only held by the nodes that lead to it. A handle is an element id, or a node of a batch.
 */
record PluginNodeReader(CypherNodeReader cypher) implements NodeReader {
    /** The plugin ends a batch at about this size. Decoded, it takes about ten times as much of the heap. */
    private static final long BATCH_BYTES =
            Math.min(8 << 20, Runtime.getRuntime().maxMemory() >> 8);

    private static final Statement IS_INSTALLED = Statement.of(
                    "SHOW USER DEFINED FUNCTIONS EXECUTABLE YIELD name WHERE name = $name")
            .with("name", NodeBatch.FUNCTION);

    private static final Statement FETCH =
            Statement.of("RETURN " + NodeBatch.FUNCTION + "($model, $load, $ids, $type, $outgoing, $bytes) AS batch");

    /** Whether the server has the plugin, and this user may call it. */
    static boolean isAvailable(Graph graph) {
        return !(graph instanceof InsideTransaction)
                && !graph.read(IS_INSTALLED).isEmpty();
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public List<Found> withLabel(String label) {
        return cypher.withLabel(label);
    }

    @Override
    public Map<String, Long> counts(String label) {
        return cypher.counts(label);
    }

    @Override
    public List<Found> withStepIds(List<Long> stepIds) {
        return cypher.withStepIds(stepIds);
    }

    @Override
    public List<Found> withGlobalIds(List<String> globalIds) {
        return cypher.withGlobalIds(globalIds);
    }

    @Override
    public List<Read> read(List<Object> handles) {
        return fetch(handles, "", true).stream()
                .flatMap(List::stream)
                .map(link -> link.other().read)
                .toList();
    }

    @Override
    public List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed) {
        List<Object> missing = handles.stream()
                .filter(handle -> prefetched(handle, outgoing) == null)
                .toList();
        Iterator<List<NodeBatch.Link>> fetched = fetch(missing, type, outgoing).iterator();
        List<Step> steps = new ArrayList<>();
        for (int from = 0; from < handles.size(); from++) {
            List<NodeBatch.Link> links = prefetched(handles.get(from), outgoing);
            for (NodeBatch.Link link : links == null ? fetched.next() : links) {
                if (link.type().equals(type)) {
                    steps.add(new Step(from, link.other().read, placed ? link.place() : List.of()));
                }
            }
        }
        return steps;
    }

    private static @Nullable List<NodeBatch.Link> prefetched(Object handle, boolean outgoing) {
        return outgoing && handle instanceof NodeBatch.Node node ? node.references : null;
    }

    /** The links of each of these nodes. With an empty type, each node has one link, to itself. */
    private List<List<NodeBatch.Link>> fetch(List<Object> handles, String type, boolean outgoing) {
        List<String> ids = handles.stream().map(this::elementId).toList();
        List<List<NodeBatch.Link>> groups = new ArrayList<>();
        while (groups.size() < ids.size()) {
            Statement statement = FETCH.with("model", cypher.model().name())
                    .with("load", cypher.model().loadId())
                    .with("ids", ids.subList(groups.size(), ids.size()))
                    .with("type", type)
                    .with("outgoing", outgoing)
                    .with("bytes", BATCH_BYTES);
            cypher.each(statement, row -> groups.addAll(NodeBatch.read(row.list("batch"))));
        }
        return groups;
    }

    @Override
    public String elementId(Object handle) {
        return handle instanceof NodeBatch.Node node ? node.elementId : (String) handle;
    }

    @Override
    public void close() {}
}
