package org.ifcgraph.importer.internal.staging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.UnfinishedLoads;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.patch.PatchedModel;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.EditLogs;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.stored.EditorTransactions;
import org.ifcgraph.importer.internal.strategy.Attempt;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.ifcgraph.importer.internal.update.Update;

/**
 * A running database. A whole model is written beside the one that it replaces, under a new loadId, and one transaction
 * then switches both catalog nodes. Readers ignore the new load before that transaction, and the old load after it.
 */
public final class GraphDestination implements Destination {
    private final Graph graph;
    private final DatabaseAccess access;
    private final boolean alone;

    public GraphDestination(Graph graph) {

        this.graph = graph;
        this.access = DatabaseAccess.to(graph);
        this.alone = graph instanceof EngineGraph engine && engine.isUnshared();
    }

    @Override
    public EditLogs editLogs() {
        return new EditLogs(transactions());
    }

    public EditorTransactions transactions() {
        return new EditorTransactions(graph, access::editor);
    }

    @Override
    public Optional<CatalogEntry> existing(String name) {
        return Catalog.find(graph, name);
    }

    @Override
    public Optional<EnrichReport> skipped(String name, ShortcutChoice missing, ImportListener listener) {
        if (missing.any()) {
            return Optional.of(enrich(name, missing, listener));
        }
        if (alone) {
            return Optional.empty();
        }
        if (UnfinishedLoads.exists(graph, name)) {
            UnfinishedLoads.clearUnlessHeld(graph, name, listener);
        }
        UnfinishedLoads.sweep(graph, listener);
        return Optional.empty();
    }

    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        return plans.stream()
                .map(plan -> plan.write(
                        new WriteStrategy.RunningDatabase(),
                        existing(plan.name()),
                        way -> attempt(way, plan, listener)))
                .toList();
    }

    /** Tries one of the ways that work in a running database. */
    public Attempt<Written> attempt(WriteStrategy.Way way, ModelPlan plan, ImportListener listener) {
        try {
            return asJob(plan.name(), listener, job -> switch (way) {
                case CHANGES -> update(job, plan, true, listener);
                case CHANGES_WITHOUT_SAMPLE -> update(job, plan, false, listener);
                case IN_PLACE -> new Attempt.Done<>(writeWhole(job, plan, listener));
                case BULK_IMPORT, REBUILD -> throw new IllegalArgumentException(way + " needs a stopped database");
            });
        } catch (DatabaseException e) {
            if (!Failures.isConstraint(e)
                    || !plan.options().replace()
                    || existing(plan.name()).isEmpty()) {
                throw IndexRefusal.explainImport(e, graph, plan);
            }
            if (way == WriteStrategy.Way.IN_PLACE) {
                return new Attempt.Declined<>(
                        "a constraint of yours keeps the new model from being written beside the old one",
                        Optional.of(e));
            }
            throw refusedByConstraint(
                    "the new model '" + plan.name() + "', so the old one is as it was. Correct the file", e);
        }
    }

    private Attempt<Written> update(Job job, ModelPlan plan, boolean sampleFirst, ImportListener listener) {
        Optional<CatalogEntry> stored = job.once(0, inside -> Catalog.find(inside, plan.name()));
        plan.requireBasis(stored);
        return stored.map(old -> updateOf(job, old).toFile(plan, access.fingerprints(old), sampleFirst, listener))
                .orElseGet(() -> new Attempt.Declined<>("the model was dropped meanwhile"));
    }

    private Update updateOf(Job job, CatalogEntry old) {
        return new Update(job, inside -> access.editor(inside, old.name()), access.maxUpdateBytes(), old);
    }

    /**
     * Writes a patch of a stored model in one transaction, or declines if it is too large for that. {@link Update#byPatch} explains the arguments.
     *
     * @param basis the model that the patch was made for
     */
    public Attempt<Replacement> patch(
            CatalogEntry basis, PatchedModel patched, long firstNewId, String token, ImportListener listener) {
        try {
            return asJob(
                    basis.name(),
                    listener,
                    job -> updateOf(
                                    job,
                                    ModelPlan.requireSame(
                                            basis, job.once(0, inside -> Catalog.find(inside, basis.name()))))
                            .byPatch(patched, firstNewId, token, listener));
        } catch (DatabaseException e) {
            if (Failures.isTooLargeToIndex(e)) {
                // A replace reads the whole file, and can therefore name the value that the index refuses.
                return new Attempt.Declined<>("an index refuses one of its values");
            }
            throw Failures.isConstraint(e)
                    ? refusedByConstraint(
                            "the edit of model '" + basis.name() + "', so nothing was changed. Correct the values", e)
                    : e;
        }
    }

    private static DatabaseException refusedByConstraint(String subjectAndRemedy, DatabaseException cause) {
        return new DatabaseException(
                "A constraint of yours refuses " + subjectAndRemedy + ", or drop the constraint. " + cause.getMessage(),
                cause.code(),
                cause);
    }

    /** The highest STEP ids of a model, in descending order. */
    public List<Long> highestStepIds(CatalogEntry model, int count) {
        access.ensureIndexes();
        return transactions().run(model.name(), editor -> editor.highestStepIds(model.loadId(), count));
    }

    private Written writeWhole(Job job, ModelPlan plan, ImportListener listener) {
        Optional<CatalogEntry> old = job.once(0, inside -> Catalog.find(inside, plan.name()));
        if (old.isPresent() && !plan.options().replace()) {
            throw ImportRun.nameTaken(plan.name());
        }
        plan.requireBasis(old);
        ShortcutChoice choice =
                old.map(CatalogEntry::choice).orElse(ShortcutChoice.NONE).and(RuleLoader.of(plan.options()));
        Optional<Derivation> derivation = choice.any() ? Optional.of(new Derivation(choice)) : Optional.empty();
        long load = old.map(CatalogEntry::loadId).orElse(0L) + 1;
        CatalogSwitch catalog = new CatalogSwitch(job, access);
        catalog.begin(load);
        Pass.Outcome outcome = new BatchLoader(job, plan, access.rows(plan, load), listener).load();
        CatalogEntry plain = plan.entry(load, outcome);
        Optional<EnrichReport> shortcuts =
                derivation.map(rules -> enriching().of(job, plain, listener).ofNewLoad(rules));
        CatalogEntry entry = plain.having(choice);
        List<ReplaceReport.Lost> lost = catalog.complete(entry, old, plan.options());
        Written written = new Written(ImportReport.Status.IMPORTED, outcome, shortcuts);
        return old.map(gone -> written.as(Replacement.ofAll(ReplaceReport.Way.WHOLE_MODEL, gone, outcome, lost)))
                .orElse(written);
    }

    public EnrichReport enrich(String name, ShortcutChoice choice, ImportListener listener) {
        return enriching().enrich(name, choice, listener);
    }

    public EnrichReport removeShortcuts(String name, ImportListener listener) {
        return enriching().remove(name, listener);
    }

    @Override
    public List<String> settle(ImportListener listener) {
        return enriching().settle(listener);
    }

    private EnrichJobs enriching() {
        return new EnrichJobs(graph, access, this::asJob);
    }

    public void drop(String name, boolean force, ImportListener listener) {
        Catalog.requireKnownFormat(graph, name);
        if (Catalog.loads(graph).stream().noneMatch(load -> load.name().equals(name))) {
            throw Catalog.missing(graph, name);
        }
        boolean hasEdits = Catalog.hasEdits(graph, name);
        asJob(name, listener, job -> new CatalogSwitch(job, access).drop(force));
        if (hasEdits) {
            editLogs().clear(name, "");
        }
    }

    /** Moves the user data of a load to its successor, which is already complete, and deletes the load. Returns what was lost. */
    public List<ReplaceReport.Lost> retire(
            CatalogEntry old, CatalogEntry successor, ImportOptions options, ImportListener listener) {
        return asJob(old.name(), listener, job -> new CatalogSwitch(job, access).handOver(old, successor, options));
    }

    private <T> T asJob(String name, ImportListener listener, Function<Job, T> work) {
        Catalog.requireKnownFormat(graph, name);
        access.ensureIndexes();
        T result;
        try (Job job = alone
                ? Job.alone(graph, name)
                : Job.start(graph, name)
                        .orElseThrow(
                                () -> new IfcGraphException("Another job is importing, enriching or dropping model '"
                                        + name + "'. Run this again when it has ended."))) {
            UnfinishedLoads.clear(job, listener);
            try {
                result = work.apply(job);
            } finally {
                tidy(job, () -> UnfinishedLoads.clear(job, listener));
            }
            if (!alone) {
                tidy(job, () -> UnfinishedLoads.sweep(graph, listener));
            }
        }
        return result;
    }

    /** The job's outcome is final by now, so a failure here is not reported. The next job tries the cleanup again. */
    private static void tidy(Job job, Runnable clearing) {
        try {
            if (!job.isAbandoned()) {
                clearing.run();
            }
        } catch (IfcGraphException e) {
            System.getLogger(GraphDestination.class.getName())
                    .log(System.Logger.Level.DEBUG, "An unfinished load is left", e);
        }
    }
}
