package org.ifcgraph.importer.internal.update;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.ImportChecksum;

/** Reads what a load has under the STEP ids of the nodes that differ. */
record DifferingNodeReader(Job job, Function<Graph, Editor> editors, long load, FingerprintComparison comparison)
        implements Differences {
    private static final int NODES_AT_ONCE = 1000;

    /** Cuts nodes into runs that can be fetched at once. */
    static List<List<WantedNode>> parts(List<WantedNode> nodes) {
        List<List<WantedNode>> parts = new ArrayList<>();
        int from = 0;
        long bytes = 0;
        for (int to = 1; to <= nodes.size(); to++) {
            WantedNode last = nodes.get(to - 1);
            bytes += MemoryBudget.of(last.content().properties())
                    + (long) Pages.RELATIONSHIP_BYTES * last.edges().size();
            if (to == nodes.size() || to - from == NODES_AT_ONCE || bytes > Pages.BYTES) {
                parts.add(nodes.subList(from, to));
                from = to;
                bytes = 0;
            }
        }
        return parts;
    }

    @Override
    public Collection<Long> removed() {
        return comparison.removed();
    }

    @Override
    public Optional<ImportChecksum> newFile() {
        return comparison.outcome().checksum();
    }

    /** A revision may have given the STEP id to another instance. */
    @Override
    public boolean keepsIdentity(long stepId) {
        return false;
    }

    /** Gives them in order, on this thread. Where nobody else can write, other transactions see what the editor's does, and share the reading. */
    @Override
    public void forEach(Editor editor, BiConsumer<WantedNode, Optional<StoredInstanceData>> out) {
        List<List<WantedNode>> parts = parts(comparison.differing());
        int atOnce = job.isAlone() ? Job.LANES : 1;
        for (int from = 0; from < parts.size(); from += atOnce) {
            List<List<WantedNode>> some = parts.subList(from, Math.min(parts.size(), from + atOnce));
            Map<Long, StoredInstanceData> stored = new ConcurrentHashMap<>();
            Lanes.run((lane, failed) -> {
                if (lane < some.size()) {
                    stored.putAll(lane == 0 ? read(editor, some.get(0)) : readApart(lane, some.get(lane)));
                }
            });
            some.forEach(part ->
                    part.forEach(wanted -> out.accept(wanted, Optional.ofNullable(stored.get(wanted.stepId())))));
        }
    }

    private Map<Long, StoredInstanceData> readApart(int lane, List<WantedNode> part) {
        return job.once(lane, inside -> {
            try (Editor editor = editors.apply(inside)) {
                return read(editor, part);
            }
        });
    }

    private Map<Long, StoredInstanceData> read(Editor editor, List<WantedNode> part) {
        Map<Long, WantedNode> byStepId = new HashMap<>();
        part.forEach(wanted -> byStepId.put(wanted.stepId(), wanted));
        return StoredInstanceData.all(
                editor, load, part.stream().map(WantedNode::stepId).toList(), node -> {
                    WantedNode wanted = byStepId.get(node.stepId());
                    return wanted != null && comparison.differsOnlyInItself(node, wanted);
                });
    }
}
