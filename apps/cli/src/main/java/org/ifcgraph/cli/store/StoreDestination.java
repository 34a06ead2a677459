package org.ifcgraph.cli.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ImportRun;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.neo4j.graphdb.GraphDatabaseService;

/** A local store that has a database. Each job changes it in place, or writes it anew where that is quicker. */
public final class StoreDestination implements Destination {
    private final LocalStore store;
    private final Rebuild.Policy policy;
    private final Consumer<String> warn;

    public StoreDestination(LocalStore store, Rebuild.Policy policy, Consumer<String> warn) {
        this.store = store;
        this.policy = policy;
        this.warn = warn;
    }

    private GraphDatabaseService database() {
        return store.open(Engine.Options.JOB, warn).database();
    }

    private GraphDestination inPlace() {
        return GraphDestination.unshared(new EngineGraph(database()));
    }

    @Override
    public boolean isYetToStart() {
        return !store.isOpen();
    }

    @Override
    public Optional<CatalogEntry> existing(String name) {
        return inPlace().existing(name);
    }

    @Override
    public Optional<EnrichReport> skipped(String name, ShortcutChoice missing, ImportListener listener) {
        return inPlace().skipped(name, missing, listener);
    }

    @Override
    public List<String> settle(ImportListener listener) {
        return inPlace().settle(listener);
    }

    @Override
    public List<Written> write(List<ModelPlan> plans, ImportListener listener) {
        List<Written> written = new ArrayList<>();
        for (ModelPlan plan : plans) {
            if (existing(plan.name()).isPresent() && !plan.options().replace()) {
                throw ImportRun.nameTaken(plan.name());
            }
            Supplier<Optional<Written>> anew = () -> Rebuild.toImport(database(), plan, policy)
                    .filter(job -> canBeReplaced())
                    .map(job -> store.rebuild(job, listener).get(0));
            written.add((policy == Rebuild.Policy.ALWAYS ? anew.get() : Optional.<Written>empty())
                    .orElseGet(() -> inPlace().write(plan, listener, anew)));
        }
        return written;
    }

    /** Who drops a model may well be short of room, and in place it needs next to none. */
    public void drop(String name, boolean force, ImportListener listener) {
        Optional<Rebuild> job = Rebuild.toDrop(database(), name, force, policy)
                .filter(drop -> store.swap().hasRoomFor(drop.keptShare()) && canBeReplaced());
        if (job.isPresent()) {
            try {
                store.rebuild(job.get(), listener);
                return;
            } catch (RuntimeException e) {
                if (!Failures.isDiskFull(e)) {
                    throw e;
                }
                warnOfInPlace("the disk has no room for a second one");
            }
        }
        inPlace().drop(name, force, listener);
    }

    private boolean canBeReplaced() {
        Optional<String> obstacle = store.swap().obstacle();
        obstacle.ifPresent(this::warnOfInPlace);
        return obstacle.isEmpty();
    }

    private void warnOfInPlace(String reason) {
        warn.accept("The store is changed in place, which takes longer, since " + reason + ".");
    }
}
