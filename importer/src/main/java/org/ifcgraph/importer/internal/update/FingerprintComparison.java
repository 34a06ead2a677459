package org.ifcgraph.importer.internal.update;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.mapping.EdgeSpool;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.ifcgraph.importer.internal.stored.StoredNode;

/**
 * Where a stored load may differ from a fresh import of a file: the nodes whose fingerprints do.
 *
 * @param differing as the file has them, by node number; those that the load lacks too
 * @param removed the STEP ids that only the load has
 * @param stored the load's fingerprint for the STEP id of one that differs
 */
record FingerprintComparison(
        List<WantedNode> differing,
        List<Long> removed,
        LongUnaryOperator stored,
        Pass.Outcome outcome,
        Optional<EnrichReport> shortcuts) {

    /** It holds 16 bytes for each instance, and the rows of those that differ. */
    static FingerprintComparison of(
            ModelPlan plan,
            Model old,
            Fingerprints stored,
            Optional<FileShortcuts> derived,
            MemoryBudget budget,
            ImportListener listener) {
        Mapping mapping = plan.mapping();
        Stored found = new Stored(mapping, budget);
        stored.forEach(found);
        FileFingerprints file = new FileFingerprints(mapping);
        try (EdgeSpool spool = new EdgeSpool()) {
            Pass.Outcome outcome;
            try (Pass pass =
                    derived.map(FileShortcuts::pass).orElseGet(mapping::pass).withChecksum()) {
                drain(pass, batch -> {
                    derived.ifPresent(held -> held.sift(batch));
                    file.add(batch);
                    spool.add(batch.edges());
                    listener.progress(plan.name(), ImportListener.Phase.COMPARING, pass.fraction());
                });
                outcome = pass.outcome();
            }
            Map<Integer, ShortcutChange<Long>> shortcuts = new HashMap<>();
            Optional<EnrichReport> report =
                    derived.map(held -> held.finish(plan.entry(old.loadId(), outcome), listener, (row, change) -> {
                        file.add(row, change);
                        if (!found.has(row.node(), file)) {
                            shortcuts.put(row.node(), change);
                        }
                    }));
            BitSet nodes = new BitSet();
            IntStream.range(0, mapping.nodeCount())
                    .filter(node -> !found.has(node, file))
                    .forEach(nodes::set);
            // The transaction would find this out only after it had read them all.
            budget.require((long) MemoryBudget.NODE * nodes.cardinality()
                    + MemoryBudget.ofRelationships(found.addedOrRemoved(), old));
            Map<Integer, WantedNode> wanted = rows(mapping, old, nodes, budget);
            shortcuts.forEach((node, change) -> requireNonNull(wanted.get(node)).add(change));
            addEdges(mapping, spool, nodes, wanted, budget);
            return new FingerprintComparison(
                    nodes.stream().mapToObj(wanted::get).toList(),
                    found.removed,
                    stepId -> found.sums[plan.node(stepId)],
                    outcome,
                    report);
        }
    }

    /** Whether the fingerprint shows that a node is still the same object, and has just the relationships that it should. */
    boolean differsOnlyInItself(StoredNode node, WantedNode wanted) {
        return Fingerprint.same(
                        node.properties().get(Names.GLOBAL_ID),
                        wanted.content().properties().get(Names.GLOBAL_ID))
                && stored.applyAsLong(wanted.stepId())
                        == Fingerprint.labels(node.labels())
                                + Fingerprint.properties(node.properties())
                                + wanted.edges().stream()
                                        .mapToLong(WantedNode::fingerprint)
                                        .sum();
    }

    private static void drain(Pass pass, Consumer<Pass.Batch> out) {
        Lanes.run((lane, failed) -> {
            for (Pass.Batch batch = pass.next(); batch != null && !failed.getAsBoolean(); batch = pass.next()) {
                out.accept(batch);
            }
        });
    }

    private static Map<Integer, WantedNode> rows(Mapping mapping, Model old, BitSet nodes, MemoryBudget budget) {
        budget.spend((long) MemoryBudget.NODE * nodes.cardinality());
        Map<Integer, WantedNode> wanted = new ConcurrentHashMap<>();
        try (Pass pass = mapping.passOver(nodes)) {
            drain(
                    pass,
                    batch -> batch.nodes().forEach(row -> {
                        WantedNode node = WantedNode.of(row, old);
                        budget.spend(MemoryBudget.of(node.content().properties()));
                        wanted.put(row.node(), node);
                    }));
        }
        return wanted;
    }

    private static void addEdges(
            Mapping mapping, EdgeSpool spool, BitSet nodes, Map<Integer, WantedNode> wanted, MemoryBudget budget) {
        for (int part = 0; part < spool.parts(); part++) {
            for (Edges.Cursor edge = spool.read(part).cursor(); edge.next(); ) {
                if (nodes.get(edge.from())) {
                    budget.spend(Pages.RELATIONSHIP_BYTES);
                    requireNonNull(wanted.get(edge.from())).addReference(edge, mapping);
                }
                if (nodes.get(edge.to())
                        && !mapping.edgeKind(edge.kind()).inverses().isEmpty()) {
                    budget.spend(Pages.RELATIONSHIP_BYTES);
                    requireNonNull(wanted.get(edge.to())).addInverses(edge, mapping);
                }
            }
        }
    }

    /** The load's fingerprints, by the file's node numbers. */
    private static final class Stored implements Fingerprints.Sink {
        private final Mapping mapping;
        private final MemoryBudget budget;
        private final long[] sums;
        private final BitSet present = new BitSet();
        final List<Long> removed = new ArrayList<>();

        Stored(Mapping mapping, MemoryBudget budget) {
            this.mapping = mapping;
            this.budget = budget;
            this.sums = new long[mapping.nodeCount()];
        }

        @Override
        public void instance(long stepId, long fingerprint) {
            int record = mapping.file().index().find(stepId);
            int node = record < 0 ? -1 : mapping.node(record);
            if (node < 0) {
                budget.spend(MemoryBudget.NODE);
                removed.add(stepId);
            } else if (present.get(node)) {
                throw UpdateAborted.copied(stepId);
            } else {
                present.set(node);
                sums[node] = fingerprint;
            }
        }

        long addedOrRemoved() {
            return (long) sums.length - present.cardinality() + removed.size();
        }

        boolean has(int node, FileFingerprints file) {
            return present.get(node) && sums[node] == file.of(node);
        }
    }
}
