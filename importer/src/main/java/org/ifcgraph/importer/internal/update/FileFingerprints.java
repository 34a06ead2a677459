package org.ifcgraph.importer.internal.update;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.BiConsumer;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;

/** The fingerprints that a fresh import of a file would have. Any thread may add to them. */
final class FileFingerprints {
    private static final long INVERSE = Fingerprint.properties(Map.of(Names.INVERSE, true));

    /** The hashes of a reference's type, and of those of its inverses. */
    private record Types(long forward, List<Long> inverses) {}

    private final Mapping mapping;
    private final AtomicLongArray sums;

    FileFingerprints(Mapping mapping) {
        this.mapping = mapping;
        this.sums = new AtomicLongArray(mapping.nodeCount());
    }

    void add(Pass.Batch batch) {
        NodeSum sum = new NodeSum();
        for (NodeRow row : batch.nodes()) {
            sums.addAndGet(row.node(), sum.of(row));
        }
        Map<Integer, Types> kinds = new HashMap<>();
        for (Edges.Cursor edge = batch.edges().cursor(); edge.next(); ) {
            Types types = kinds.computeIfAbsent(edge.kind(), this::types);
            String key = edge.key();
            long place = key == null ? 0 : Fingerprint.property(sum.name(key), edge.value());
            sums.addAndGet(edge.from(), Fingerprint.edge(types.forward(), mapping.stepId(edge.to()), place));
            for (long inverse : types.inverses()) {
                sums.addAndGet(edge.to(), Fingerprint.edge(inverse, mapping.stepId(edge.from()), INVERSE));
            }
        }
    }

    private Types types(int code) {
        EdgeKind kind = mapping.edgeKind(code);
        return new Types(
                Fingerprint.name(kind.type()),
                kind.inverses().stream().map(Fingerprint::name).toList());
    }

    /** Adds a node's shortcuts. */
    void add(NodeRow row, ShortcutChange<Long> shortcuts) {
        long sum = Fingerprint.properties(shortcuts.properties());
        for (Shortcuts.Edge edge : shortcuts.create()) {
            sum += Fingerprint.edge(edge.type(), edge.toStepId(), edge.properties());
        }
        sums.addAndGet(row.node(), sum);
    }

    long of(int node) {
        return sums.get(node);
    }

    /** Sums up one row after another, and hashes each name once. */
    private static final class NodeSum implements BiConsumer<String, Object> {
        private final Map<String, Long> names = new HashMap<>();
        private final Map<Integer, Long> labels = new HashMap<>();
        private long sum;

        long of(NodeRow row) {
            Long known = labels.get(row.kind().code());
            if (known == null) {
                known = Fingerprint.labels(row.kind().labels())
                        + Fingerprint.property(name(Names.IFC_TYPE), row.kind().ifcType());
                labels.put(row.kind().code(), known);
            }
            sum = known;
            row.forEachAttribute(this);
            return sum;
        }

        long name(String key) {
            return names.computeIfAbsent(key, Fingerprint::name);
        }

        @Override
        public void accept(String key, Object value) {
            sum += Fingerprint.covers(key) ? Fingerprint.property(name(key), value) : 0;
        }
    }
}
