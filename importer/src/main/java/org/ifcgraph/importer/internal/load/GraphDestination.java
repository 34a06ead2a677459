package org.ifcgraph.importer.internal.load;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.Statement;
import org.ifcgraph.cypher.internal.Catalog;
import org.ifcgraph.cypher.internal.CatalogEntry;
import org.ifcgraph.cypher.internal.Indexes;
import org.ifcgraph.cypher.internal.engine.EngineGraph;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ImportReport;
import org.ifcgraph.importer.internal.engine.EngineWriter;
import org.ifcgraph.importer.internal.job.Debris;
import org.ifcgraph.importer.internal.job.Destination;
import org.ifcgraph.importer.internal.job.ImportRun;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.ModelPlan;
import org.ifcgraph.importer.internal.mapping.Pass;
import org.ifcgraph.importer.internal.write.BatchLoader;
import org.ifcgraph.importer.internal.write.CypherWriter;
import org.ifcgraph.importer.internal.write.RowWriter;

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
    public void skipped(String name, ImportListener listener) {
        if (Debris.exists(graph, name)) {
            Debris.clearUnlessHeld(graph, name, listener);
        }
        Debris.sweep(graph, listener);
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
        long load = old.map(CatalogEntry::loadId).orElse(0L) + 1;
        job.write(Statement.of("CREATE (:IfcModel {name: $name, loadId: $load, state: $state, formatVersion: $format})")
                .with("load", load)
                .with("state", Catalog.LOADING)
                .with("format", Catalog.FORMAT_VERSION));
        RowWriter writer = graph instanceof EngineGraph ? new EngineWriter(plan, load) : new CypherWriter(plan, load);
        Pass.Outcome outcome = new BatchLoader(job, plan, writer, listener).load();
        CatalogEntry entry = plan.entry(load, outcome);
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
        return new Written(old.isPresent() ? ImportReport.Status.REPLACED : ImportReport.Status.IMPORTED, outcome);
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

    private <T> T asJob(String name, ImportListener listener, Function<Job, T> work) {
        Catalog.requireKnownFormat(graph, name);
        Indexes.ensure(graph);
        T result;
        try (Job job = Job.start(graph, name)
                .orElseThrow(() -> new IfcGraphException("Another job is importing or dropping model '" + name
                        + "'. Run this again when it has ended."))) {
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
