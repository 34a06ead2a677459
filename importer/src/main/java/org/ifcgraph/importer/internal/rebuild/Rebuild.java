package org.ifcgraph.importer.internal.rebuild;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.bulk.BulkWriter;
import org.ifcgraph.importer.internal.bulk.NewLoad;
import org.ifcgraph.importer.internal.enrich.RuleLoader;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.ifcgraph.importer.internal.run.Replacement;
import org.ifcgraph.importer.internal.staging.GraphDestination;
import org.ifcgraph.importer.internal.strategy.WriteStrategy;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.id.IdGeneratorFactory;
import org.neo4j.internal.recordstorage.RecordIdType;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.internal.GraphDatabaseAPI;

/**
 * Imports or drops a model by writing a new database, the successor, for a store that no other process has open. The
 * caller runs {@link #fill}, starts the successor, runs {@link #finish}, and swaps the two. The old database is only read.
 */
public final class Rebuild {

    private final GraphDatabaseService old;
    private final String name;
    private final @Nullable CatalogEntry leaving;
    private final ShortcutChoice had;
    private final List<NewLoad> arriving;
    private final boolean force;
    private final StoreSchema schema;
    private boolean remnant;
    private long kept;
    private List<Destination.Written> written = List.of();

    private Rebuild(
            GraphDatabaseService old, String name, @Nullable ModelPlan plan, boolean force, StoreSchema schema) {
        Graph graph = new EngineGraph(old);
        Catalog.requireKnownFormat(graph, name);
        this.old = old;
        this.name = name;
        this.leaving = Catalog.find(graph, name).orElse(null);
        this.had = leaving == null ? ShortcutChoice.NONE : Catalog.choice(graph, leaving);
        this.arriving = plan == null
                ? List.of()
                : List.of(new NewLoad(
                        plan, leaving == null ? 1 : leaving.loadId() + 1, had.and(RuleLoader.of(plan.options()))));
        this.force = force;
        this.schema = schema;
    }

    /** Prepares an import. Empty if the store holds something that a rebuild cannot copy. */
    public static Optional<Rebuild> toImport(GraphDatabaseService store, ModelPlan plan) {
        return of(store, plan.name(), plan, plan.options().force());
    }

    /** Prepares a drop. Empty if the store holds something that a rebuild cannot copy. */
    public static Optional<Rebuild> toDrop(GraphDatabaseService store, String name, boolean force) {
        return of(store, name, null, force);
    }

    private static Optional<Rebuild> of(
            GraphDatabaseService store, String name, @Nullable ModelPlan plan, boolean force) {
        boolean allComplete = Catalog.loads(new EngineGraph(store)).stream()
                .allMatch(load -> load.state().equals(Catalog.COMPLETE));
        if (!allComplete || ids(store, RecordIdType.RELATIONSHIP) < 0 || ids(store, RecordIdType.NODE) < 0) {
            return Optional.empty();
        }
        return StoreSchema.of(store).map(schema -> new Rebuild(store, name, plan, force, schema));
    }

    /** How many ids have been handed out, or -1 if that is more than a bit set can number. */
    private static int ids(GraphDatabaseService store, RecordIdType type) {
        long high = ((GraphDatabaseAPI) store)
                .getDependencyResolver()
                .resolveDependency(IdGeneratorFactory.class)
                .get(type)
                .getHighId();
        return high < Integer.MAX_VALUE - (1 << 20) ? (int) high : -1;
    }

    /** Counts all the nodes and relationships of a store. */
    public static WriteStrategy.Size sizeOf(GraphDatabaseService store) {
        try (Transaction transaction = store.beginTx()) {
            var counts = ((InternalTransaction) transaction).kernelTransaction().dataRead();
            return new WriteStrategy.Size(counts.nodesGetCount(), counts.relationshipsGetCount());
        }
    }

    /** Writes the successor's files into the Neo4j home that {@code config} names. The old database may be stopped after it. */
    public void fill(Config config, ImportListener listener) {
        listener.progress(name, ImportListener.Phase.CLEARING, 0);
        StoreScan survey =
                new StoreScan(old, leaving, ids(old, RecordIdType.NODE), ids(old, RecordIdType.RELATIONSHIP));
        boolean linksGo = force && arriving.isEmpty();
        boolean marksStay =
                arriving.stream().anyMatch(load -> !load.plan().options().discardOwn());
        KeptData copy = survey.run(
                leaving == null || linksGo ? null : new RelationshipOrigins(leaving, had.any()),
                leaving != null && marksStay ? new UserMarks(leaving.schema()) : null);
        remnant = survey.hasRemnant();
        kept = copy.nodeCount();
        written = BulkWriter.write(config, copy, arriving, schema.plainOnInstances(), listener);
    }

    /** Gives the started successor its indexes, shortcuts and users' data. If this fails, the successor is of no use. */
    public List<Destination.Written> finish(GraphDatabaseService successor, ImportListener listener) {
        listener.progress(name, ImportListener.Phase.INDEXING, 0);
        schema.startIndexes(successor);
        List<Destination.Written> enriched = BulkWriter.enrich(successor, kept, arriving, written, listener);
        listener.progress(name, ImportListener.Phase.INDEXING, 0);
        schema.createOurConstraints(successor);
        schema.awaitIndexes(successor);
        List<ReplaceReport.Lost> lost =
                remnant && leaving != null ? retire(leaving, successor, enriched, listener) : List.of();
        schema.createUsersConstraints(successor);

        return enriched.stream()
                .map(each -> leaving == null
                        ? each
                        : each.as(Replacement.ofAll(ReplaceReport.Way.NEW_STORE, leaving, each.outcome(), lost)))
                .toList();
    }

    private List<ReplaceReport.Lost> retire(
            CatalogEntry model,
            GraphDatabaseService successor,
            List<Destination.Written> arrived,
            ImportListener listener) {
        GraphDestination store = new GraphDestination(EngineGraph.unshared(successor));
        if (arriving.isEmpty()) {
            store.drop(name, force, listener);
            return List.of();
        }
        NewLoad load = arriving.get(0);
        return store.retire(
                model,
                load.plan().entry(load.loadId(), arrived.get(0).outcome()),
                load.plan().options(),
                listener);
    }
}
