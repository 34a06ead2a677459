package org.ifcgraph.cli.store;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ifcgraph.cypher.DatabaseException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.rebuild.Rebuild;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.EditLogs;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.importer.internal.staging.IndexRefusal;
import org.ifcgraph.importer.internal.strategy.Attempt;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.neo4j.graphdb.GraphDatabaseService;

/** A local store that this process has to itself. Besides the ways of any running database, it can create or rebuild its files. */
public final class StoreDestination implements Destination {
    private static final String NO_ROOM = "the disk has no room for a second one";

    private final LocalStore store;
    private final WriteStrategy.RebuildPolicy policy;
    private final Consumer<String> warn;

    public StoreDestination(LocalStore store, WriteStrategy.RebuildPolicy policy, Consumer<String> warn) {
        this.store = store;
        this.policy = policy;
        this.warn = warn;
    }

    private GraphDatabaseService database() {
        return store.open(Engine.Options.JOB, warn).database();
    }

    private GraphDestination inPlace() {
        return new GraphDestination(graph());
    }

    /** The database, for a job that changes it in place. */
    public Graph graph() {
        return EngineGraph.unshared(database());
    }

    @Override
    public boolean isYetToStart() {
        return !store.isOpen();
    }

    @Override
    public EditLogs editLogs() {
        return inPlace().editLogs();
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
        WriteStrategy.Target target = target();
        // A bulk import writes all the files at once, so the first file decides.
        if (WriteStrategy.forImport(target, 0, Optional.empty(), false).get(0).way() == WriteStrategy.Way.BULK_IMPORT) {
            return store.createFrom(plans, listener);
        }
        return plans.stream()
                .map(plan -> plan.write(
                        target(),
                        existing(plan.name()),
                        way -> way == WriteStrategy.Way.REBUILD
                                ? rebuildToImport(plan, listener)
                                : inPlace().attempt(way, plan, listener)))
                .toList();
    }

    public void drop(String name, boolean force, ImportListener listener) {
        Optional<CatalogEntry> model = existing(name);
        if (model.isEmpty()) {
            // It reports the missing model, or clears what a killed job left under that name.
            inPlace().drop(name, force, listener);
            return;
        }
        var unused = Attempt.inOrder(WriteStrategy.forDrop(target(), WriteStrategy.Size.of(model.get())), way -> {
            if (way == WriteStrategy.Way.REBUILD) {
                return rebuildToDrop(model.get(), force, listener);
            }
            inPlace().drop(name, force, listener);
            return new Attempt.Done<>(name);
        });
        if (!model.get().edits().isEmpty()) {
            editLogs().clear(name, "");
        }
    }

    private WriteStrategy.Target target() {
        if (!store.hasDatabase()) {
            return new WriteStrategy.EmptyStore();
        }
        // An index that is still being filled creates and deletes files, which would look like an obstacle to a
        // rebuild.
        EngineIndexes.awaitPopulation(database());
        return new WriteStrategy.PrivateStore(Rebuild.sizeOf(database()), policy);
    }

    private Attempt<Written> rebuildToImport(ModelPlan plan, ImportListener listener) {
        try {
            return rebuild(
                    Rebuild.toImport(database(), plan),
                    job -> store.rebuild(job, listener).get(0));
        } catch (DatabaseException e) {
            throw Failures.isTooLargeToIndex(e) ? IndexRefusal.explainImport(e, new EngineGraph(database()), plan) : e;
        }
    }

    /** A user who drops a model may be short of disk space, so a drop that cannot fit a second database declines. */
    private Attempt<String> rebuildToDrop(CatalogEntry model, boolean force, ImportListener listener) {
        double keptShare = Math.max(
                0, 1 - model.instances() / (double) Rebuild.sizeOf(database()).nodes());
        if (!store.swap().hasRoomFor(keptShare)) {
            return new Attempt.Declined<>(NO_ROOM);
        }
        try {
            return rebuild(Rebuild.toDrop(database(), model.name(), force), job -> {
                store.rebuild(job, listener);
                return model.name();
            });
        } catch (RuntimeException e) {
            if (!Failures.isDiskFull(e)) {
                throw e;
            }
            return declineWithWarning(NO_ROOM);
        }
    }

    private <T> Attempt<T> rebuild(Optional<Rebuild> job, Function<Rebuild, T> work) {
        if (job.isEmpty()) {
            return new Attempt.Declined<>("the store holds something that a rebuild cannot copy");
        }
        Optional<String> obstacle = store.swap().obstacle();
        return obstacle.isPresent() ? declineWithWarning(obstacle.get()) : new Attempt.Done<>(work.apply(job.get()));
    }

    private <T> Attempt<T> declineWithWarning(String reason) {
        warn.accept("The store is changed in place, which takes longer, since " + reason + ".");
        return new Attempt.Declined<>(reason);
    }
}
