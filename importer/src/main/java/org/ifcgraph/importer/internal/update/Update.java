package org.ifcgraph.importer.internal.update;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.enrich.FileShortcuts;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.stored.Editor;
import org.ifcgraph.importer.internal.stored.Fingerprints;
import org.ifcgraph.importer.internal.strategy.Attempt;

/**
 * Replaces a model by writing only what differs, in one transaction, and keeps its loadId. It compares the file with what
 * the database holds now, so it also undoes edits that were made with Cypher.
 *
 * @param editors gives the editor for a transaction
 * @param maxBytes the most memory that the changes may take
 */
public record Update(Job job, Function<Graph, Editor> editors, long maxBytes, ModelPlan plan, CatalogEntry old) {

    /**
     * Writes the changes, or declines and writes nothing.
     *
     * @param sampleFirst whether to decline if a sample shows that the file and the model have little in common
     */
    public Attempt<Destination.Written> attempt(Fingerprints stored, boolean sampleFirst, ImportListener listener) {
        try {
            if (sampleFirst) {
                requireAlike();
            }
            return new Attempt.Done<>(run(stored, listener));
        } catch (UpdateAborted e) {
            return new Attempt.Declined<>(String.valueOf(e.getMessage()));
        }
    }

    private void requireAlike() {
        SimilarityCheck.check(
                plan.mapping(),
                old,
                stepIds -> job.once(0, inside -> {
                    try (Editor editor = editors.apply(inside)) {
                        return StoredInstanceData.all(editor, old.loadId(), stepIds);
                    }
                }),
                MemoryBudget.upTo(maxBytes));
    }

    private Destination.Written run(Fingerprints stored, ImportListener listener) {
        ShortcutChoice had = job.once(0, inside -> Catalog.choice(inside, old));
        ShortcutChoice choice = had.and(RuleLoader.of(plan.options()));
        if (choice.any() && !FileShortcuts.fit(List.of(plan.mapping()))) {
            throw new UpdateAborted("the heap is too small to work out the shortcuts from the file");
        }
        Optional<FileShortcuts> shortcuts = FileShortcuts.of(plan.mapping(), choice);
        listener.progress(plan.name(), ImportListener.Phase.COMPARING, 0);
        MemoryBudget budget = MemoryBudget.upTo(maxBytes);
        FingerprintComparison comparison = FingerprintComparison.of(plan, old, stored, shortcuts, budget, listener);
        CatalogEntry plain = plan.entry(old.loadId(), comparison.outcome());
        CatalogEntry entry = plain.having(choice);
        listener.progress(plan.name(), ImportListener.Phase.NODES, 0);
        if (!job.isAlone()) {
            // The clearing that ends every job takes this off again.
            job.write(Statement.of("MATCH (m:IfcModel {name: $name, loadId: $load}) SET m." + Catalog.UPDATING
                            + " = m.importedAt")
                    .with("load", old.loadId()));
        }
        RelationshipOrigins provenance = new RelationshipOrigins(old, had.any());
        Replacement result = job.unlessTooLarge(0, inside -> {
                    try (Editor editor = editors.apply(inside)) {
                        return new UpdateTransaction(editor, old, provenance, entry, plan.options(), budget.rest())
                                .run(new DifferingNodeReader(job, editors, old.loadId(), comparison));
                    }
                })
                .orElseThrow(UpdateAborted::tooLarge);
        return new Destination.Written(ImportReport.Status.REPLACED, comparison.outcome(), comparison.shortcuts())
                .as(result);
    }
}
