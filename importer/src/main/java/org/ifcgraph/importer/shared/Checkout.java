package org.ifcgraph.importer.shared;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.Warning;
import org.ifcgraph.importer.internal.patch.PatchedModel;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.importer.internal.strategy.Attempt;
import org.ifcgraph.instances.shared.StoredInstances;
import org.ifcgraph.instances.shared.edit.Patch;

/**
 * A stored model, opened for editing. Each change of the edits starts again from the model as its file had it, and is stored as one patch,
 * atomically and with fresh shortcuts.
 */
public final class Checkout implements AutoCloseable {
    private final Graph graph;
    private final GraphDestination destination;
    private final CatalogEntry stored;
    private final ModelSource current;
    private final PatchedModel original;

    /**
     * @param stored the model that the caller has read. If it is no longer the current one, the commit fails
     * @param reversal gives the patch that takes the earlier edits out of it
     */
    public Checkout(Graph graph, CatalogEntry stored, Function<ModelSource, Patch> reversal) {
        this.graph = graph;
        this.destination = new GraphDestination(graph);
        this.stored = stored;
        this.current = StoredInstances.withoutReadAhead(graph, stored);
        this.original = new PatchedModel(current, reversal.apply(current));
    }

    /** A model's log of edits, or an empty string if it has none. */
    public static String editLog(Graph graph, CatalogEntry model) {
        return new GraphDestination(graph).editLogs().read(model);
    }

    /** The model without its earlier edits. */
    public ModelSource original() {
        return original.patch().isEmpty() ? current : original;
    }

    /** The lowest STEP id that a new instance of the {@link #original} may have. */
    public long firstFreeId() {
        Patch reversal = original.patch();
        if (stored.warnings().stream().anyMatch(line -> line.startsWith(Warning.Kind.DANGLING_REFERENCE.title()))) {
            // Only the text of the whole model shows which ids its dangling references use.
            try (PatchableFile exported = PatchableFile.export(graph, stored);
                    PatchableFile file = exported.patched(reversal)) {
                return file.firstFreeId();
            }
        }
        return 1
                + Stream.concat(
                                destination
                                        .highestStepIds(
                                                stored, reversal.removed().size() + 1)
                                        .stream(),
                                reversal.written().keySet().stream())
                        .filter(stepId -> !reversal.removed().contains(stepId))
                        .mapToLong(Long::longValue)
                        .max()
                        .orElse(0);
    }

    /**
     * Stores the original with some changes, together with their log. A patch that is too large for one transaction is applied to an
     * export of the model instead, which then replaces the model.
     *
     * @param firstNewId what {@link #firstFreeId} gave
     * @return what the user had added to the model with Cypher, and what could not be kept
     */
    public List<ReplaceReport.Lost> commit(Patch edits, long firstNewId, String log, ImportListener listener) {
        Patch patch = original.patch().then(edits);
        // Shortcuts are computed from the whole patched model, which a server sends much faster in bulk.
        ModelSource base = stored.choice().any() ? new StoredSource(graph, stored) : current;
        String token = destination.editLogs().write(stored, log);
        try (PatchedModel patched = new PatchedModel(base, patch)) {
            Replacement written = destination.patch(stored, patched, firstNewId, token, listener)
                            instanceof Attempt.Done<Replacement> done
                    ? done.result()
                    : replaceByExport(patch, token, listener);
            destination.settle(listener);
            return written.lost();
        } finally {
            destination.editLogs().clear(stored.name(), token);
        }
    }

    Replacement replaceByExport(Patch patch, String token, ImportListener listener) {
        try (PatchableFile exported = PatchableFile.export(graph, stored);
                PatchableFile changed = exported.patched(patch)) {
            ModelPlan plan = changed.plan(
                    stored.sourceName(),
                    stored.sourceHash(),
                    stored.options(),
                    Optional.of(new ModelPlan.Edits(stored, token, Optional.of(exported.checksum()))));
            return destination
                    .write(List.of(plan), listener)
                    .get(0)
                    .replacement()
                    .orElseThrow();
        }
    }

    @Override
    public void close() {
        original.close();
    }
}
