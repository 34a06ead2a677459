package org.ifcgraph.cli.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;

/** A local store that has a database. Each job changes it in place, or writes it anew where that is quicker. */
public final class StoreDestination implements Destination {
    private final LocalStore store;
    private final Rebuild.Policy policy;
    private final Consumer<String> warn;

    public StoreDestination(LocalStore store, Rebuild.Policy policy, Consumer<String> warn) {
        this.store = store;
        this.policy = store.canBeReplaced() ? policy : Rebuild.Policy.NEVER;
        this.warn = warn;
    }

    private GraphDestination inPlace() {
        return GraphDestination.unshared(new EngineGraph(store.open(warn).database()));
    }

    @Override
    public Optional<CatalogEntry> existing(String name) {
        return inPlace().existing(name);
    }

    @Override
    public Optional<EnrichReport> skipped(String name, boolean enrich, ImportListener listener) {
        return inPlace().skipped(name, enrich, listener);
    }

    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        List<Written> written = new ArrayList<>();
        for (ModelPlan plan : plans) {
            if (existing(plan.name()).isPresent() && !plan.options().replace()) {
                throw ImportRun.nameTaken(plan.name());
            }
            written.addAll(Rebuild.toImport(store.open(warn).database(), plan, policy)
                    .map(job -> store.rebuild(job, listener))
                    .orElseGet(() -> inPlace().write(List.of(plan), listener)));
        }
        return written;
    }

    public void drop(String name, boolean force, ImportListener listener) {
        Rebuild.toDrop(store.open(warn).database(), name, force, policy)
                .filter(job -> store.hasRoomFor(job.keptShare()))
                .ifPresentOrElse(
                        job -> store.rebuild(job, listener), () -> inPlace().drop(name, force, listener));
    }
}
