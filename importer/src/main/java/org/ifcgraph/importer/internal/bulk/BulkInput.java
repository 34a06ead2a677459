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
import org.ifcgraph.importer.internal.step.StepFile;
import org.ifcgraph.shortcuts.shared.Shortcuts;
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

    /** Shortcuts come from the files' text only where the heap is this many times as large. Else they come from the store. */
    private static final int HEAP_PER_BYTE = 8;

    private final Copy copy;
    private final List<NewLoad> loads;
    private final List<ModelPlan> plans;
    private final ImportListener listener;
    private final long[] firstIds;
    private final boolean textsFit;
    private final List<Pass> passes = new ArrayList<>();
    private final BulkIndexes indexes;
    private final Map<Integer, Destination.Written> written = new ConcurrentSkipListMap<>();
    private final List<Derived> derived = Collections.synchronizedList(new ArrayList<>());
    private final EdgeSpool spool = new EdgeSpool();
    private final List<Integer> spooledModels = new ArrayList<>();
    private final AtomicLong nodesDone = new AtomicLong();

    /** A shortcut's relationship. */
    private record Derived(long from, Shortcuts.Edge edge, long to) {}

    BulkInput(Copy copy, List<NewLoad> loads, BulkIndexes indexes, ImportListener listener) {
        this.indexes = indexes;
        this.copy = copy;
        this.loads = loads;
        this.plans = loads.stream().map(NewLoad::plan).toList();
        this.listener = listener;
        this.firstIds = firstIds(copy.nodeCount(), plans);
        this.textsFit = plans.stream()
                        .flatMap(plan -> plan.mapping().file().spans().stream())
                        .mapToLong(StepFile.Span::length)
                        .sum()
                < Runtime.getRuntime().maxMemory() / HEAP_PER_BYTE;
    }

    /** The id of each model's first node, and then the number of all nodes. */
    static long[] firstIds(long copied, List<ModelPlan> plans) {
        long[] ids = new long[plans.size() + 1];
        ids[0] = copied;
        for (int model = 0; model < plans.size(); model++) {
            ids[model + 1] = ids[model] + plans.get(model).mapping().nodeCount() + 1;
        }
        return ids;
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
        private final List<AtomicInteger> open = new ArrayList<>();
        private Optional<FileShortcuts> shortcuts = Optional.empty();

        synchronized @Nullable Work next() {
            if (copied < copy.nodeParts()) {
                int part = copied++;
                return out -> copy.nodes(part, out);
            }
            if (model == plans.size()) {
                return null;
            }
            if (passes.size() == model) {
                Mapping mapping = plans.get(model).mapping();
                shortcuts = loads.get(model).enrich() && textsFit
                        ? Optional.of(new FileShortcuts(mapping))
                        : Optional.empty();
                passes.add(shortcuts.map(FileShortcuts::pass).orElseGet(mapping::pass));
                open.add(new AtomicInteger(1));
            }
            int current = model;
            Optional<FileShortcuts> held = shortcuts;
            Pass pass = passes.get(current);
            AtomicInteger unfinished = open.get(current);
            Supplier<Pass.Batch> batch = pass.take();
            if (batch == null) {
                pass.close();
                model++;
            } else {
                unfinished.incrementAndGet();
            }
            return out -> {
                if (batch != null) {
                    instances(current, batch.get(), held, out);
                }
                if (unfinished.decrementAndGet() == 0) {
                    finish(current, pass.outcome(), held, out);
                }
            };
        }
    }

    private void instances(int model, Pass.Batch batch, Optional<FileShortcuts> shortcuts, InputEntityVisitor out)
            throws IOException {
        for (NodeRow row : shortcuts.map(held -> held.sift(batch)).orElse(batch.nodes())) {
            node(model, row, out);
            out.endOfEntity();
        }
        indexes.add(firstIds[model], plans.get(model).name(), batch.nodes());
        synchronized (spooledModels) {
            spool.add(batch.edges());
            spooledModels.add(model);
        }
        long all = firstIds[plans.size()] - firstIds[0] - plans.size();
        long done = nodesDone.addAndGet(batch.nodes().size());
        progress(ImportListener.Phase.NODES, done, all);
        if (done == all) {
            var unused = indexes.build();
        }
    }

    private void node(int model, NodeRow row, InputEntityVisitor out) {
        out.id(firstIds[model] + row.node());
        out.labels(row.kind().labels().toArray(String[]::new));
        // Left to itself the importer would turn each string into UTF-8 and back.
        row.forEach(
                plans.get(model).name(),
                loads.get(model).loadId(),
                (key, value) -> out.property(key, value instanceof String text ? Values.stringValue(text) : value));
    }

    /** The nodes that waited for their shortcuts, and the catalog's. */
    private void finish(int model, Pass.Outcome outcome, Optional<FileShortcuts> shortcuts, InputEntityVisitor out)
            throws IOException {
        ModelPlan plan = plans.get(model);
        CatalogEntry entry = plan.entry(loads.get(model).loadId(), outcome);
        Optional<EnrichReport> report = shortcuts.map(held -> held.finish(entry, listener, (row, change) -> {
            node(model, row, out);
            change.properties().forEach((key, value) -> out.property(key, EngineShortcutWriter.value(value)));
            out.endOfEntity();
            change.create()
                    .forEach(edge -> derived.add(new Derived(
                            firstIds[model] + row.node(), edge, firstIds[model] + plan.node(edge.toStepId()))));
        }));
        written.put(model, new Destination.Written(ImportReport.Status.IMPORTED, outcome, report));
        out.id(firstIds[model + 1] - 1);
        out.labels(new String[] {Names.CATALOG});
        (report.isPresent() ? entry.asEnriched() : entry).properties().forEach(out::property);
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
                return out -> edges(part, out);
            }
            return part - spool.parts() < copy.relationshipParts()
                    ? out -> copy.relationships(part - spool.parts(), out)
                    : null;
        });
    }

    private void shortcuts(InputEntityVisitor out) throws IOException {
        for (Derived each : derived) {
            each.edge().properties().forEach(out::property);
            relationship(out, each.from(), each.edge().type(), each.to());
        }
        derived.clear();
    }

    private void edges(int part, InputEntityVisitor out) throws IOException {
        int model = spooledModels.get(part);
        Mapping mapping = plans.get(model).mapping();
        for (Edges.Cursor edge = spool.read(part).cursor(); edge.next(); ) {
            EdgeKind kind = mapping.edgeKind(edge.kind());
            long from = firstIds[model] + edge.from();
            long to = firstIds[model] + edge.to();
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
        progress(ImportListener.Phase.RELATIONSHIPS, part + 1L, spool.parts());
    }

    private static void relationship(InputEntityVisitor out, long from, String type, long to) throws IOException {
        out.startId(from);
        out.endId(to);
        out.type(type);
        out.endOfEntity();
    }

    private void progress(ImportListener.Phase phase, long done, long total) {
        listener.progress(ModelPlan.subject(plans), phase, done / (double) Math.max(1, total));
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
        long nodes = firstIds[plans.size()];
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
        passes.forEach(Pass::close);
        spool.close();
    }
}
