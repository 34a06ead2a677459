package org.ifcgraph.importer.internal.mapping;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.step.Blocks;
import org.ifcgraph.importer.internal.step.Blocks.Block;
import org.ifcgraph.importer.internal.step.Warnings;
import org.ifcgraph.importer.internal.stored.ImportChecksum;
import org.jspecify.annotations.Nullable;

/** One run through a file that gives its rows, and counts them and their faults. Several threads may share it. */
public final class Pass implements AutoCloseable {

    /** The rows of some instances. The references may lead to nodes of any batch. */
    public record Batch(List<NodeRow> nodes, Edges edges) {}

    /**
     * What a whole pass found.
     *
     * @param checksum empty unless {@link #withChecksum} was called
     */
    public record Outcome(
            long instances,
            long forwardEdges,
            long inverseEdges,
            List<Warning> warnings,
            Optional<ImportChecksum> checksum) {
        public Outcome(long instances, long forwardEdges, long inverseEdges, List<Warning> warnings) {
            this(instances, forwardEdges, inverseEdges, warnings, Optional.empty());
        }
    }

    private final Mapping mapping;
    private final Blocks blocks;
    private final Consumer<Block> onBlock;
    private final IntPredicate wanted;
    private final Warnings warnings = new Warnings();
    private final GlobalIds globalIds = new GlobalIds();
    private final AtomicLong forward = new AtomicLong();
    private final AtomicLong inverse = new AtomicLong();
    private final AtomicLong records = new AtomicLong();
    private Optional<ImportChecksum> checksum = Optional.empty();

    Pass(Mapping mapping, Consumer<Block> onBlock, IntPredicate wanted) {
        this.wanted = wanted;
        this.onBlock = onBlock;
        this.mapping = mapping;
        this.blocks = mapping.file().blocks();
    }

    /** Makes this pass also compute the checksum that the catalog keeps. Call it before the first batch. */
    public Pass withChecksum() {
        checksum = Optional.of(new ImportChecksum());
        return this;
    }

    /** The next rows, or null after the last. Only the reading is serial: each caller decodes its own batch. */
    public @Nullable Batch next() {
        Supplier<Batch> batch = take();
        return batch == null ? null : batch.get();
    }

    /** Reads the next block, to be mapped later and elsewhere. Null after the last. */
    public synchronized @Nullable Supplier<Batch> take() {
        Block block = blocks.next();
        if (block == null) {
            return null;
        }
        onBlock.accept(block);
        return () -> map(block);
    }

    private Batch map(Block block) {
        InstanceMapper mapper = new InstanceMapper(mapping, warnings, globalIds::add, new Edges());
        if (IntStream.range(block.firstRecord(), block.firstRecord() + block.records())
                .anyMatch(wanted)) {
            block.decode(wanted, warnings, mapper::map);
        }
        Batch batch = mapper.batch();
        forward.addAndGet(batch.edges().count());
        inverse.addAndGet(mapper.inverseCount());
        records.addAndGet(block.records());
        checksum.ifPresent(all -> all.addAll(checksumOf(batch)));
        return batch;
    }

    private ImportChecksum checksumOf(Batch batch) {
        ImportChecksum sums = new ImportChecksum();
        for (NodeRow row : batch.nodes()) {
            String entity = row.kind().ifcType();
            long stepId = row.stepId();
            sums.add(entity, stepId, Names.IFC_TYPE, ImportChecksum.ofValue(stepId, entity));
            row.forEachAttribute((key, value) -> sums.add(entity, stepId, key, ImportChecksum.ofValue(stepId, value)));
        }
        for (Edges.Cursor edge = batch.edges().cursor(); edge.next(); ) {
            long stepId = mapping.stepId(edge.from());
            sums.add(
                    mapping.planOf(mapping.record(edge.from())).kind().ifcType(),
                    stepId,
                    mapping.edgeKind(edge.kind()).type(),
                    ImportChecksum.ofReference(
                            stepId, mapping.stepId(edge.to()), edge.key() == null ? null : edge.value()));
        }
        return sums;
    }

    /** Gives every batch to {@code out} on this thread. */
    public Outcome drain(Consumer<Batch> out) {
        for (Batch batch = next(); batch != null; batch = next()) {
            out.accept(batch);
        }
        return outcome();
    }

    /** What part of the file has been mapped. */
    public double fraction() {
        return records.get() / (double) Math.max(1, mapping.file().index().size());
    }

    /** Call this once, after the last batch. */
    public Outcome outcome() {
        globalIds.reportRepeats(mapping.file().index(), warnings);
        Map<Warning.Kind, Warning> all = new EnumMap<>(Warning.Kind.class);
        Stream.concat(mapping.file().warnings().stream(), warnings.toList().stream())
                .forEach(warning -> all.merge(
                        warning.kind(),
                        warning,
                        (header, data) -> new Warning(
                                data.kind(),
                                header.count() + data.count(),
                                Stream.concat(header.occurrences().stream(), data.occurrences().stream())
                                        .toList())));
        return new Outcome(mapping.nodeCount(), forward.get(), inverse.get(), List.copyOf(all.values()), checksum);
    }

    @Override
    public void close() {
        blocks.close();
    }
}
