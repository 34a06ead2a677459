package org.ifcgraph.importer.internal.enrich;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.importer.internal.job.Pages;
import org.ifcgraph.importer.internal.job.ValueSize;
import org.ifcgraph.instances.shared.shortcut.Shortcuts;
import org.jspecify.annotations.Nullable;

/**
 * Writes or removes the shortcuts of one stored load. A node's shortcuts and its record of them change in one
 * transaction, so a run that is killed leaves nothing that the next cannot tell from a user's.
 *
 * <p>Reading and writing take turns, since a node that is read while it changes may seem to lack what it has.
 */
public final class Enrichment {
    private static final int NODES = 2000;
    private static final String MARK = "MATCH (m:IfcModel {name: $name, loadId: $load}) SET m += $marks";

    private final Graph graph;
    private final Model model;
    private final ShortcutWriter writer;
    private final ImportListener listener;
    private final BoundedTransactions portions;
    private final List<Shortcuts> waiting = new ArrayList<>();
    private long waitingBytes;
    private ShortcutCounts tally = ShortcutCounts.NONE;

    public Enrichment(
            Graph graph, BoundedTransactions portions, Model model, ShortcutWriter writer, ImportListener listener) {
        this.graph = graph;
        this.portions = portions;
        this.model = model;
        this.writer = writer;
        this.listener = listener;
    }

    /** For a load that the catalog does not show yet. Marking it is the caller's business. */
    public EnrichReport ofNewLoad(Derivation derivation) {
        derivation.run(new StoredSource(graph, model, true), listener, shortcuts -> {
            if (!shortcuts.properties().isEmpty() || !shortcuts.edges().isEmpty()) {
                add(shortcuts, true);
            }
        });
        flush(true);
        return derivation.report(model.name(), tally);
    }

    /** For a whole model, which may have shortcuts from before and users' changes. */
    public EnrichReport refresh(Derivation derivation) {
        boolean hadShortcuts = mayHaveShortcuts();
        mark(false, derivation.choice().properties());
        LongStream.Builder carriers = LongStream.builder();
        derivation.run(new StoredSource(graph, model, true), listener, shortcuts -> {
            carriers.add(shortcuts.stepId());
            add(shortcuts, false);
        });
        flush(false);
        if (hadShortcuts) {
            // An edit may have made a carrier something else.
            long[] done = carriers.build().sorted().toArray();
            strip(stepId -> Arrays.binarySearch(done, stepId) < 0, last -> {});
        }
        mark(true, Map.of());
        return derivation.report(model.name(), tally);
    }

    /**
     * It needs no rules.
     *
     * @param unlink removes those that lead to other models
     */
    public EnrichReport remove(Runnable unlink) {
        long started = System.nanoTime();
        if (mayHaveShortcuts()) {
            Map<String, @Nullable Object> forgotten = new HashMap<>();
            Catalog.choice(graph, model).properties().keySet().forEach(key -> forgotten.put(key, null));
            mark(false, Map.of());
            unlink.run();
            listener.progress(model.name(), ImportListener.Phase.REMOVING_SHORTCUTS, 0);
            Statement count = Statement.of(
                    "MATCH (n:IfcInstance) WHERE n.model = $name AND $first <= n.stepId <= $last RETURN count(*) AS n");
            AtomicLong passed = new AtomicLong();
            AtomicLong first = new AtomicLong();
            strip(stepId -> true, last -> {
                Statement range = count.with("name", model.name())
                        .with("first", first.getAndSet(last))
                        .with("last", last);
                double done = passed.addAndGet(graph.read(range).get(0).integer("n"));
                listener.progress(
                        model.name(),
                        ImportListener.Phase.REMOVING_SHORTCUTS,
                        Math.min(1, done / Math.max(1, model.instances())));
            });
            mark(null, forgotten);
        }
        return EnrichResult.of(model.name(), tally.before(), List.of(), started);
    }

    /** @param reached hears the last STEP id of each page */
    private void strip(LongPredicate wanted, LongConsumer reached) {
        for (List<Long> page : Pages.having(ShortcutHashes.KEY, graph::write, model.name(), model.loadId())) {
            page.stream()
                    .distinct()
                    .filter(wanted::test)
                    .forEach(stepId -> waiting.add(new Shortcuts(stepId, Map.of(), List.of())));
            flush(false);
            reached.accept(page.get(page.size() - 1));
        }
    }

    private boolean mayHaveShortcuts() {
        return graph.transaction(inside -> Catalog.mayHaveShortcuts(inside, model));
    }

    private void mark(@Nullable Boolean enriched, Map<String, ? extends @Nullable Object> others) {
        Map<String, @Nullable Object> marks = new HashMap<>(others);
        marks.put(Catalog.ENRICHED, enriched);
        Statement mark = Statement.of(MARK)
                .with("name", model.name())
                .with("load", model.loadId())
                .with("marks", marks);
        portions.upTo(1, (inside, size) -> inside.write(mark));
    }

    private void add(Shortcuts shortcuts, boolean fresh) {
        long bytes = (long) Pages.RELATIONSHIP_BYTES * (1 + shortcuts.edges().size());
        for (Map.Entry<String, Object> property : shortcuts.properties().entrySet()) {
            bytes += 40 + property.getKey().length() + ValueSize.of(property.getValue());
        }
        if (waiting.size() == NODES || waitingBytes + bytes > Pages.BYTES) {
            flush(fresh);
        }
        waiting.add(shortcuts);
        waitingBytes += bytes;
    }

    private void flush(boolean fresh) {
        for (int done = 0; done < waiting.size(); ) {
            List<Shortcuts> left = waiting.subList(done, waiting.size());
            BoundedTransactions.Done<ShortcutCounts> portion =
                    portions.upTo(left.size(), (inside, size) -> writer.update(inside, left.subList(0, size), fresh));
            tally = tally.plus(portion.result());
            done += portion.size();
        }
        waiting.clear();
        waitingBytes = 0;
    }
}
