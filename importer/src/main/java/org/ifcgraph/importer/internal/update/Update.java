package org.ifcgraph.importer.internal.update;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.enrich.ShortcutChange;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.patch.Excerpt;
import org.ifcgraph.importer.internal.patch.PatchedModel;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.EditedEntry;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.ifcgraph.importer.internal.strategy.Attempt;

/**
 * Changes a model by writing only what differs, in one transaction, and keeps its loadId. An attempt that declines has written nothing.
 *
 * @param editors gives the editor for a transaction
 * @param maxBytes the most memory that the changes may take
 */
public record Update(Job job, Function<Graph, Editor> editors, long maxBytes, CatalogEntry old) {
    /**
     * Replaces the model with a file. It compares the file with what the database holds now, so it also undoes edits that were made with Cypher.
     *
     * @param sampleFirst whether to decline if a sample shows that the file and the model have little in common
     */
    public Attempt<Destination.Written> toFile(
            ModelPlan plan, Fingerprints stored, boolean sampleFirst, ImportListener listener) {
        return unlessAborted(() -> {
            if (sampleFirst) {
                SimilarityCheck.check(
                        plan.mapping(),
                        old,
                        stepIds -> read(editor -> StoredInstanceData.all(editor, old.loadId(), stepIds)),
                        MemoryBudget.upTo(maxBytes));
            }
            return replace(plan, stored, listener);
        });
    }

    /**
     * Writes a patch. It reads only the instances around the patch, unless the model has shortcuts, which are all computed again.
     *
     * @param firstNewId the lowest STEP id of the instances that edits have created
     * @param token that of the log of edits which the model is to have
     */
    public Attempt<Replacement> byPatch(PatchedModel patched, long firstNewId, String token, ImportListener listener) {
        return unlessAborted(() -> {
            ShortcutChoice choice = storedChoice();
            MemoryBudget budget = MemoryBudget.upTo(maxBytes);
            budget.require((long) MemoryBudget.NODE * patched.patch().touched().length);
            Map<Long, ShortcutChange<Long>> shortcuts = ChangedShortcuts.of(
                    patched,
                    choice,
                    stepIds -> read(editor -> editor.instances(old.loadId(), stepIds)),
                    budget,
                    listener);
            RelationshipOrigins origins = new RelationshipOrigins(old, choice.any());
            PatchDifferences differences = new PatchDifferences(patched, firstNewId, origins, shortcuts, budget);
            try (Excerpt before = patched.before()) {
                CatalogEntry entry = EditedEntry.ofPatch(old, before.read(batch -> {}), differences.outcome(), token)
                        .having(choice);
                return write(differences, origins, entry, ImportOptions.defaults(), budget, listener);
            }
        });
    }

    private static <T> Attempt<T> unlessAborted(Supplier<T> work) {
        try {
            return new Attempt.Done<>(work.get());
        } catch (UpdateAborted e) {
            return new Attempt.Declined<>(String.valueOf(e.getMessage()));
        }
    }

    private <T> T read(Function<Editor, T> reading) {
        return job.once(0, inside -> {
            try (Editor editor = editors.apply(inside)) {
                return reading.apply(editor);
            }
        });
    }

    private ShortcutChoice storedChoice() {
        return job.once(0, inside -> Catalog.choice(inside, old));
    }

    private Destination.Written replace(ModelPlan plan, Fingerprints stored, ImportListener listener) {
        ShortcutChoice had = storedChoice();
        ShortcutChoice choice = had.and(RuleLoader.of(plan.options()));
        if (choice.any() && !FileShortcuts.fit(List.of(plan.mapping()))) {
            throw new UpdateAborted("the heap is too small to work out the shortcuts from the file");
        }
        Optional<FileShortcuts> shortcuts = FileShortcuts.of(plan.mapping(), choice);
        listener.progress(plan.name(), ImportListener.Phase.COMPARING, 0);
        MemoryBudget budget = MemoryBudget.upTo(maxBytes);
        FingerprintComparison comparison = FingerprintComparison.of(plan, old, stored, shortcuts, budget, listener);
        Replacement result = write(
                new DifferingNodeReader(job, editors, old.loadId(), comparison),
                new RelationshipOrigins(old, had.any()),
                plan.entry(old.loadId(), comparison.outcome()).having(choice),
                plan.options(),
                budget,
                listener);
        return new Destination.Written(ImportReport.Status.REPLACED, comparison.outcome(), comparison.shortcuts())
                .as(result);
    }

    private Replacement write(
            Differences differences,
            RelationshipOrigins origins,
            CatalogEntry entry,
            ImportOptions options,
            MemoryBudget budget,
            ImportListener listener) {
        listener.progress(old.name(), ImportListener.Phase.NODES, 0);
        if (!job.isAlone()) {
            // The clearing that ends every job takes this off again.
            job.write(Statement.of("MATCH (m:IfcModel {name: $name, loadId: $load}) SET m." + Catalog.UPDATING
                            + " = m.importedAt")
                    .with("load", old.loadId()));
        }
        return job.unlessTooLarge(0, inside -> {
                    try (Editor editor = editors.apply(inside)) {
                        return new UpdateTransaction(editor, differences, old, origins, entry, options, budget.rest())
                                .run();
                    }
                })
                .orElseThrow(UpdateAborted::tooLarge);
    }
}
