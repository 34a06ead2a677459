package org.ifcgraph.importer.internal.staging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.update.Declined;
import org.ifcgraph.importer.internal.update.Update;

/**
 * A running database. A model is written beside the one that it replaces, under a new loadId, and one transaction then
 * changes both catalog nodes. All else is debris, before that transaction and after it.
 */
public final class GraphDestination implements Destination {
    private final Graph graph;
    private final DatabaseAccess access;
    private final boolean alone;

    public GraphDestination(Graph graph) {
        this(graph, false);
    }

    private GraphDestination(Graph graph, boolean alone) {
        this.graph = graph;
        this.access = new DatabaseAccess(graph);
        this.alone = alone;
    }

    /** An engine that nobody else can reach, and whose debris has been cleared. Its jobs need no Cypher. */
    public static GraphDestination unshared(EngineGraph engine) {
        return new GraphDestination(engine, true);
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
                .map(plan -> write(plan, listener, Optional::empty))
                .toList();
    }

    /**
     * Writes only the changes if it can, and else all of the model.
     *
     * @param anew writes all of it in some other way, if that is better. No job is running when it is called
     */
    public Written write(ModelPlan plan, ImportListener listener, Supplier<Optional<Written>> anew) {
        String reason = "--force was given";
        if (plan.options().replace()
                && !plan.options().force()
                && existing(plan.name()).isPresent()) {
            try {
                return asJob(plan.name(), listener, job -> update(job, plan, true, listener));
            } catch (Declined e) {
                reason = String.valueOf(e.getMessage());
            }
        }
        return anew.get().orElseGet(() -> whole(plan, listener)).because(reason);
    }

    private Written update(Job job, ModelPlan plan, boolean onlyIfAlike, ImportListener listener) {
        CatalogEntry old = job.once(0, inside -> Catalog.find(inside, plan.name()))
                .orElseThrow(() -> new Declined("the model was dropped meanwhile"));
        Update update = access.update(job, plan, old);
        if (onlyIfAlike) {
            update.requireAlike();
        }
        try {
            return update.run(access.fingerprints(old), listener);
        } catch (DatabaseException e) {
            throw !Failures.isConstraint(e)
                    ? e
                    : new DatabaseException(
                            "A constraint of yours refuses the new model '" + plan.name()
                                    + "', so the old one is as it was. Correct the" + " file, or drop the constraint. "
                                    + e.getMessage(),
                            e.code(),
                            e);
        }
    }

    /** A user's constraint may forbid what two loads of one model have in common. An update has them one after the other. */
    private Written whole(ModelPlan plan, ImportListener listener) {
        try {
            return asJob(plan.name(), listener, job -> write(job, plan, listener));
        } catch (DatabaseException refusal) {
            if (!Failures.isConstraint(refusal)
                    || !plan.options().replace()
                    || existing(plan.name()).isEmpty()) {
                throw refusal;
            }
            try {
                return asJob(plan.name(), listener, job -> update(job, plan, false, listener));
            } catch (Declined e) {
                throw new DatabaseException(
                        "A constraint of yours keeps the new model '" + plan.name()
                                + "' from being written beside the old one, and " + e.getMessage()
                                + ". Drop the constraint for the time of the replace. " + refusal.getMessage(),
                        refusal.code(),
                        refusal);
            }
        }
    }

    private Written write(Job job, ModelPlan plan, ImportListener listener) {
        Optional<CatalogEntry> old = job.once(0, inside -> Catalog.find(inside, plan.name()));
        if (old.isPresent() && !plan.options().replace()) {
            throw ImportRun.nameTaken(plan.name());
        }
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
        asJob(name, listener, job -> new CatalogSwitch(job, access).drop(force));
    }

    /** Removes a load beside which its successor is shown, and gives what of its users' could not be carried over. */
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

    /** The job's outcome is settled by now, and stands even if this fails: the next run tidies up then. */
    private static void tidy(Job job, Runnable clearing) {
        try {
            if (!job.isAbandoned()) {
                clearing.run();
            }
        } catch (IfcGraphException e) {
            System.getLogger(GraphDestination.class.getName()).log(System.Logger.Level.DEBUG, "Debris is left", e);
        }
    }
}
