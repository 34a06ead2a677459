package org.ifcgraph.importer.internal.bulk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.kernel.EngineShortcutWriter;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.EdgeSpool;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.InputIterable;
import org.neo4j.batchimport.api.InputIterator;
import org.neo4j.batchimport.api.input.Collector;
import org.neo4j.batchimport.api.input.IdType;
import org.neo4j.batchimport.api.input.Input;
import org.neo4j.batchimport.api.input.InputChunk;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.batchimport.api.input.PropertySizeCalculator;
import org.neo4j.batchimport.api.input.ReadableGroups;
import org.neo4j.values.storable.Values;

/**
 * Models' rows as the batch importer's input. Nodes come with their final ids, each model's instances followed by its
 * catalog node, so the importer needs no id map. Its own threads decode the files.
 */
final class BulkInput implements Input {

    /** Only used to size the importer's caches. */
    private static final int PER_NODE = 6;

    private final CopiedData copy;
    private final List<PlacedLoad> arrivals;
    private final String subject;
    private final ImportListener listener;
    private final long nodeCount;
    private final boolean textsFit;
    private volatile @Nullable Running running;
    private final BulkIndexes indexes;

    private final Map<Long, Destination.Written> written = new ConcurrentSkipListMap<>();
    private final List<Derived> derived = Collections.synchronizedList(new ArrayList<>());
    private final EdgeSpool spool = new EdgeSpool();
    private final List<Spooled> spooled = Collections.synchronizedList(new ArrayList<>());
    private final AtomicLong nodesDone = new AtomicLong();
    private final AtomicLong unindexed;

    /** A model whose pass has begun, with the number of its blocks that are yet to be mapped. */
    private record Running(PlacedLoad model, Pass pass, Optional<FileShortcuts> shortcuts, AtomicInteger unfinished) {}

    /** Some references of one model, as a part of the spool. */
    private record Spooled(PlacedLoad model, int part) {}

    /** A shortcut's relationship. */
    private record Derived(long from, Shortcuts.Edge edge, long to) {}

    BulkInput(CopiedData copy, List<NewLoad> loads, BulkIndexes indexes, ImportListener listener) {

        this.indexes = indexes;
        this.copy = copy;
        this.arrivals = PlacedLoad.after(copy.nodeCount(), loads);
        this.subject = ModelPlan.subject(loads.stream().map(NewLoad::plan).toList());
        this.listener = listener;
        this.nodeCount = arrivals.isEmpty()
                ? copy.nodeCount()
                : arrivals.get(arrivals.size() - 1).catalogId() + 1;
        this.unindexed = new AtomicLong(copy.nodeParts() + instanceCount());
        this.textsFit = FileShortcuts.fit(
                loads.stream().map(load -> load.plan().mapping()).toList());
    }

    private long instanceCount() {
        return nodeCount - copy.nodeCount() - arrivals.size();
    }

    List<Destination.Written> written() {
        return List.copyOf(written.values());
    }

    /** Gives the importer some rows. */
    @FunctionalInterface
    private interface Work {
        void feed(InputEntityVisitor out) throws IOException;
    }

    private static final class Chunk implements InputChunk {
        @Nullable
        Work work;

        @Override
        public boolean next(InputEntityVisitor out) throws IOException {
            Work taken = work;
            work = null;
            if (taken != null) {
                taken.feed(out);
            }
            return taken != null;
        }

        @Override
        public void close() {}
    }

    private static InputIterable chunks(Supplier<@Nullable Work> next) {
        return () -> new InputIterator() {
            @Override
            public InputChunk newChunk() {
                return new Chunk();
            }

            @Override
            public boolean next(InputChunk chunk) {
                Work work = next.get();
                ((Chunk) chunk).work = work;
                return work != null;
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public InputIterable nodes(Collector badCollector) {
        return chunks(new NodeWork()::next);
    }

    /** Hands out the models' blocks in order. A model's catalog node follows once all its blocks are mapped. */
    private final class NodeWork {
        private int copied;
        private int model;

        synchronized @Nullable Work next() {
            if (copied < copy.nodeParts()) {
                int part = copied++;
                return out -> {
                    BulkIndexes.Batch entries = indexes.batch();
                    copy.nodes(part, out, entries);
                    entries.end();
                    indexed(1);
                };
            }
            if (model == arrivals.size()) {
                return null;
            }
            Running before = running;
            if (before == null) {
                PlacedLoad next = arrivals.get(model);
                Mapping mapping = next.plan().mapping();
                Optional<FileShortcuts> shortcuts =
                        FileShortcuts.of(mapping, textsFit ? next.load().shortcuts() : ShortcutChoice.NONE);
                before = new Running(
                        next,
                        shortcuts
                                .map(FileShortcuts::pass)
                                .orElseGet(mapping::pass)
                                .withChecksum(),
                        shortcuts,
                        new AtomicInteger(1));
                running = before;
            }
            Running current = before;
            Supplier<Pass.Batch> batch = current.pass().take();
            if (batch == null) {
                current.pass().close();
                running = null;
                model++;
            } else {
                current.unfinished().incrementAndGet();
            }

            return out -> {
                if (batch != null) {
                    instances(current, batch.get(), out);
                }
                if (current.unfinished().decrementAndGet() == 0) {
                    finish(current, out);
                }
            };
        }
    }

    private void instances(Running running, Pass.Batch batch, InputEntityVisitor out) throws IOException {
        PlacedLoad model = running.model();

        for (NodeRow row : running.shortcuts().map(held -> held.sift(batch)).orElse(batch.nodes())) {
            node(model, row, out);
            out.endOfEntity();
        }
        indexes.add(model.firstId(), model.plan().name(), batch.nodes());
        spooled.add(new Spooled(model, spool.add(batch.edges())));
        progress(ImportListener.Phase.NODES, nodesDone.addAndGet(batch.nodes().size()), instanceCount());
        indexed(batch.nodes().size());
    }

    /** The trees are written while the importer goes on to the relationships. */
    private void indexed(int instancesOrCopiedParts) {
        if (unindexed.addAndGet(-instancesOrCopiedParts) == 0) {
            var unused = indexes.build();
        }
    }

    private static void node(PlacedLoad model, NodeRow row, InputEntityVisitor out) {
        out.id(model.firstId() + row.node());
        out.labels(row.kind().labels().toArray(String[]::new));
        // Left to itself the importer would turn each string into UTF-8 and back.
        row.forEach(
                model.plan().name(),
                model.load().loadId(),
                (key, value) -> out.property(key, value instanceof String text ? Values.stringValue(text) : value));
    }

    /** The nodes that waited for their shortcuts, and the catalog's. */
    private void finish(Running running, InputEntityVisitor out) throws IOException {
        PlacedLoad model = running.model();
        Pass.Outcome outcome = running.pass().outcome();
        CatalogEntry entry = model.plan().entry(model.load().loadId(), outcome);
        Optional<EnrichReport> report = running.shortcuts()
                .map(held -> held.finish(entry, listener, (row, change) -> {
                    node(model, row, out);
                    change.properties().forEach((key, value) -> out.property(key, EngineShortcutWriter.value(value)));
                    out.endOfEntity();
                    change.create()
                            .forEach(edge -> derived.add(
                                    new Derived(model.firstId() + row.node(), edge, model.id(edge.toStepId()))));
                }));

        written.put(model.firstId(), new Destination.Written(ImportReport.Status.IMPORTED, outcome, report));
        out.id(model.catalogId());
        out.labels(new String[] {Names.CATALOG});
        (report.isPresent() ? entry.having(model.load().shortcuts()) : entry)
                .properties()
                .forEach(out::property);
        out.endOfEntity();
    }

    @Override
    public InputIterable relationships(Collector badCollector) {
        AtomicInteger next = new AtomicInteger();
        return chunks(() -> {
            int part = next.getAndIncrement() - 1;
            if (part < 0) {
                return this::shortcuts;
            }
            if (part < spool.parts()) {
                return out -> {
                    edges(spooled.get(part), out);
                    progress(ImportListener.Phase.RELATIONSHIPS, part + 1L, spool.parts());
                };
            }
            return part - spool.parts() < copy.relationshipParts()
                    ? out -> copy.relationships(part - spool.parts(), out)
                    : null;
        });
    }

    private void shortcuts(InputEntityVisitor out) throws IOException {
        for (Derived each : derived) {
            each.edge().properties().forEach((key, value) -> out.property(key, EngineShortcutWriter.value(value)));
            relationship(out, each.from(), each.edge().type(), each.to());
        }
        derived.clear();
    }

    private void edges(Spooled references, InputEntityVisitor out) throws IOException {
        PlacedLoad model = references.model();
        Mapping mapping = model.plan().mapping();
        for (Edges.Cursor edge = spool.read(references.part()).cursor(); edge.next(); ) {
            EdgeKind kind = mapping.edgeKind(edge.kind());
            long from = model.firstId() + edge.from();
            long to = model.firstId() + edge.to();
            String key = edge.key();
            if (key != null) {
                out.property(key, edge.value());
            }
            relationship(out, from, kind.type(), to);
            for (String inverse : kind.inverses()) {
                out.property(Names.INVERSE, true);
                relationship(out, to, inverse, from);
            }
        }
    }

    private static void relationship(InputEntityVisitor out, long from, String type, long to) throws IOException {
        out.startId(from);
        out.endId(to);
        out.type(type);
        out.endOfEntity();
    }

    private void progress(ImportListener.Phase phase, long done, long total) {
        listener.progress(subject, phase, done / (double) Math.max(1, total));
    }

    @Override
    public IdType idType() {
        return IdType.ACTUAL;
    }

    @Override
    public ReadableGroups groups() {
        return ReadableGroups.EMPTY;
    }

    @Override
    public Estimates validateAndEstimate(PropertySizeCalculator sizes) {
        long nodes = nodeCount;
        return new Estimates(
                nodes,
                3 * (nodes - copy.nodeCount()) + copy.relationshipCount(),
                PER_NODE * nodes,
                2 * nodes,
                16 * PER_NODE * nodes,
                16 * nodes,
                PER_NODE * nodes);
    }

    @Override
    public void close() {
        Optional.ofNullable(running).ifPresent(cutShort -> cutShort.pass().close());
        spool.close();
    }
}
