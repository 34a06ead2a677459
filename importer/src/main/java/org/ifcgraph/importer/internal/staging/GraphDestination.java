package org.ifcgraph.importer.internal.staging;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.bolt.CypherShortcutWriter;
import org.ifcgraph.importer.internal.bolt.CypherWriter;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.Enrichment;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.importer.internal.job.Debris;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Portions;
import org.ifcgraph.importer.internal.kernel.EngineShortcutWriter;
import org.ifcgraph.importer.internal.kernel.EngineWriter;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.ModelPlan;

/**
 * A running database. A model is written beside the one that it replaces, under a new loadId, and one transaction then
 * changes both catalog nodes. All else is debris, before that transaction and after it.
 */
public final class GraphDestination implements Destination {
    private static final String RETIRE =
            "MATCH (m:IfcModel {name: $name, state: 'complete'}) SET m.state = '" + Catalog.DROPPING + "'";

    private final Graph graph;

    public GraphDestination(Graph graph) {
        this.graph = graph;
    }

    @Override
    public Optional<CatalogEntry> existing(String name) {
        return Catalog.find(graph, name);
    }

    @Override
    public Optional<EnrichReport> skipped(String name, boolean enrich, ImportListener listener) {
        if (enrich) {
            return Optional.of(enrich(name, listener));
        }
        if (Debris.exists(graph, name)) {
            Debris.clearUnlessHeld(graph, name, listener);
        }
        Debris.sweep(graph, listener);
        return Optional.empty();
    }

    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        return plans.stream()
                .map(plan -> asJob(plan.name(), listener, job -> write(job, plan, listener)))
                .toList();
    }

    private Written write(Job job, ModelPlan plan, ImportListener listener) {
        Optional<CatalogEntry> old = job.once(0, inside -> Catalog.find(inside, plan.name()));
        if (old.isPresent() && !plan.options().replace()) {
            throw ImportRun.nameTaken(plan.name());
        }
        boolean enrich = plan.options().enrich()
                || (old.isPresent() && job.once(0, inside -> Catalog.mayHaveShortcuts(inside, old.get())));
        Optional<Derivation> derivation = enrich ? Optional.of(new Derivation()) : Optional.empty();
        long load = old.map(CatalogEntry::loadId).orElse(0L) + 1;
        job.write(Statement.of("CREATE (:IfcModel {name: $name, loadId: $load, state: $state, formatVersion: $format})")
                .with("load", load)
                .with("state", Catalog.LOADING)
                .with("format", Catalog.FORMAT_VERSION));
        RowWriter writer = graph instanceof EngineGraph ? new EngineWriter(plan, load) : new CypherWriter(plan, load);
        Pass.Outcome outcome = new BatchLoader(job, plan, writer, listener).load();
        CatalogEntry plain = plan.entry(load, outcome);
        Optional<EnrichReport> shortcuts =
                derivation.map(rules -> enrichment(job, plain, listener).ofNewLoad(rules));
        CatalogEntry entry = enrich ? plain.asEnriched() : plain;
        job.once(0, inside -> {
            requireAllNodes(inside, entry);
            old.ifPresent(retired ->
                    new Links(inside, retired).carryTo(load, plan.options().force()));
            inside.write(Statement.of(RETIRE).with("name", plan.name()));
            return inside.write(Statement.of("MATCH (m:IfcModel {name: $name, loadId: $load}) SET m = $entry")
                    .with("name", plan.name())
                    .with("load", load)
                    .with("entry", entry.properties()));
        });
        return new Written(
                old.isPresent() ? ImportReport.Status.REPLACED : ImportReport.Status.IMPORTED, outcome, shortcuts);
    }

    /** Relationships find their nodes by internal id, which is only sound if nobody has deleted one meanwhile. */
    private static void requireAllNodes(Graph inside, CatalogEntry entry) {
        Statement count = Statement.of(
                "MATCH (n:IfcInstance) WHERE n.model = $name AND n.stepId >= 0 AND n.loadId = $load RETURN count(*) AS n");
        if (inside.read(count.with("name", entry.name()).with("load", entry.loadId()))
                        .get(0)
                        .integer("n")
                != entry.instances()) {
            throw BatchLoader.disturbed(entry.name());
        }
    }

    public EnrichReport enrich(String name, ImportListener listener) {
        Derivation derivation = new Derivation();
        return onModel(name, listener, enrichment -> enrichment.refresh(derivation));
    }

    public EnrichReport removeShortcuts(String name, ImportListener listener) {
        return onModel(name, listener, Enrichment::remove);
    }

    private EnrichReport onModel(String name, ImportListener listener, Function<Enrichment, EnrichReport> work) {
        Catalog.require(graph, name);
        return asJob(
                name,
                listener,
                job -> work.apply(enrichment(job, job.once(0, inside -> Catalog.require(inside, name)), listener)));
    }

    private Enrichment enrichment(Job job, CatalogEntry model, ImportListener listener) {
        ShortcutWriter writer =
                graph instanceof EngineGraph ? new EngineShortcutWriter(model) : new CypherShortcutWriter(model);
        return new Enrichment(graph, new Portions(job, 0), model, writer, listener);
    }

    public void drop(String name, boolean force, ImportListener listener) {
        Catalog.requireKnownFormat(graph, name);
        if (Catalog.loads(graph).stream().noneMatch(load -> load.name().equals(name))) {
            throw Catalog.missing(graph, name);
        }
        asJob(
                name,
                listener,
                job -> job.once(0, inside -> {
                    if (!force) {
                        Catalog.find(inside, name).ifPresent(model -> new Links(inside, model).requireNone());
                    }
                    return inside.write(Statement.of(RETIRE).with("name", name));
                }));
    }

    /**
     * Removes one load, in a store that nobody else has open. Its users' links go to the successor's load if there is one,
     * and are else refused.
     */
    public void retire(CatalogEntry old, Optional<Long> successor, boolean force, ImportListener listener) {
        asJob(
                old.name(),
                listener,
                job -> job.once(0, inside -> {
                    Links links = new Links(inside, old);
                    successor.ifPresentOrElse(load -> links.carryTo(load, force), links::requireNone);
                    return inside.write(retirement(old));
                }));
    }

    private static Statement retirement(CatalogEntry old) {
        return Statement.of("MATCH (m:IfcModel {name: $name, loadId: $load}) SET m.state = $state")
                .with("name", old.name())
                .with("load", old.loadId())
                .with("state", Catalog.DROPPING);
    }

    private <T> T asJob(String name, ImportListener listener, Function<Job, T> work) {
        Catalog.requireKnownFormat(graph, name);
        Indexes.ensure(graph);
        T result;
        try (Job job = Job.start(graph, name)
                .orElseThrow(() -> new IfcGraphException("Another job is importing, enriching or dropping model '"
                        + name + "'. Run this again when it has ended."))) {
            Debris.clear(job, listener);
            try {
                result = work.apply(job);
            } finally {
                tidy(job, () -> Debris.clear(job, listener));
            }
            tidy(job, () -> Debris.sweep(graph, listener));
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
