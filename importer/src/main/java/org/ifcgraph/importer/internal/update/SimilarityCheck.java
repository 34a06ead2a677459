package org.ifcgraph.importer.internal.update;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.importer.internal.stored.Fingerprint;
import org.jspecify.annotations.Nullable;

/** A look at a few hundred instances, which spares a file that has little in common with its model the full comparison. */
final class SimilarityCheck {
    /** Real revisions keep either over four fifths of their instances, or about a fifth at most. */
    private static final double LEAST_KEPT = 0.6;

    private static final int BLOCKS = 16;
    private static final int INSTANCES = 400;

    /** What a changed instance usually takes, with its relationships. */
    private static final int BYTES_EACH = MemoryBudget.NODE + 2 * MemoryBudget.RELATIONSHIP;

    private SimilarityCheck() {}

    /** Declines if too much differs. */
    static void check(
            Mapping mapping,
            Model old,
            Function<List<Long>, Map<Long, StoredInstanceData>> stored,
            MemoryBudget budget) {
        long larger = Math.max(old.instances(), mapping.nodeCount());
        require(Math.min(old.instances(), mapping.nodeCount()), larger, budget);
        List<WantedNode> sample = read(mapping, old);
        long kept = 0;
        for (List<WantedNode> part : DifferingNodeReader.parts(sample)) {
            Map<Long, StoredInstanceData> found =
                    stored.apply(part.stream().map(WantedNode::stepId).toList());
            kept += part.stream()
                    .filter(node -> isIn(node, found.get(node.stepId())))
                    .count();
        }
        require(Math.min(old.instances(), mapping.nodeCount() * kept / Math.max(1, sample.size())), larger, budget);
    }

    private static void require(long kept, long all, MemoryBudget budget) {
        if (kept < LEAST_KEPT * all) {
            throw new UpdateAborted("too few instances keep their STEP id and their values");
        }
        // Half, since the sample may be that far out where little has changed.
        budget.require((all - kept) * BYTES_EACH / 2);
    }

    private static List<WantedNode> read(Mapping mapping, Model old) {
        List<StepFile.Span> spans = mapping.file().spans();
        int blocks = Math.min(BLOCKS, spans.size());
        BitSet nodes = new BitSet();
        // Files repeat themselves, so an even step might meet only one entity.
        Random random = new Random(0);
        for (int block = 0; block < blocks; block++) {
            StepFile.Span span = spans.get((2 * block + 1) * spans.size() / (2 * blocks));
            int count = Math.min(span.records(), INSTANCES / blocks);
            for (int i = 0; i < count; i++) {
                int node = mapping.node(
                        span.firstRecord() + (count == span.records() ? i : random.nextInt(span.records())));
                if (node >= 0) {
                    nodes.set(node);
                }
            }
        }
        Map<Integer, WantedNode> sample = new TreeMap<>();
        try (Pass pass = mapping.passOver(nodes)) {
            for (Pass.Batch batch = pass.next(); batch != null; batch = pass.next()) {
                batch.nodes().forEach(row -> sample.put(row.node(), WantedNode.of(row, old)));
                for (Edges.Cursor edge = batch.edges().cursor(); edge.next(); ) {
                    requireNonNull(sample.get(edge.from())).addReference(edge, mapping);
                }
            }
        }
        return List.copyOf(sample.values());
    }

    private static boolean isIn(WantedNode wanted, @Nullable StoredInstanceData found) {
        if (found == null) {
            return false;
        }
        Set<Long> edges = found.edges().stream().map(WantedNode::fingerprint).collect(Collectors.toSet());
        return wanted.edges().stream().map(WantedNode::fingerprint).allMatch(edges::contains)
                && wanted.content().properties().entrySet().stream()
                        .allMatch(each -> Fingerprint.same(
                                each.getValue(), found.node().properties().get(each.getKey())));
    }
}
