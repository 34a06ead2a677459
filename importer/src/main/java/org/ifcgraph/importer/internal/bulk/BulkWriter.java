package org.ifcgraph.importer.internal.bulk;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.format.Catalog;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.format.ShortcutChoice;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.engine.shared.EngineIndexes;
import org.ifcgraph.importer.EnrichReport;
import org.ifcgraph.importer.ImportListener;
import org.ifcgraph.importer.internal.enrich.Derivation;
import org.ifcgraph.importer.internal.enrich.Enrichment;
import org.ifcgraph.importer.internal.enrich.ShortcutWriter;
import org.ifcgraph.importer.internal.job.BoundedTransactions;
import org.ifcgraph.importer.internal.kernel.EngineBoxIndexes;
import org.ifcgraph.importer.internal.kernel.EngineShortcutWriter;
import org.ifcgraph.importer.internal.kernel.EngineWriter;
import org.ifcgraph.importer.internal.run.Destination;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.neo4j.batchimport.api.Configuration;
import org.neo4j.batchimport.api.IndexConfig;
import org.neo4j.batchimport.api.Monitor;
import org.neo4j.batchimport.api.input.Collector;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Node;
import org.neo4j.io.fs.DefaultFileSystemAbstraction;
import org.neo4j.io.fs.FileSystemAbstraction;
import org.neo4j.io.fs.StoreChannel;
import org.neo4j.io.layout.DatabaseLayout;
import org.neo4j.io.layout.Neo4jLayout;
import org.neo4j.io.pagecache.context.CursorContextFactory;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.impl.index.schema.IndexImporterFactoryImpl;
import org.neo4j.kernel.impl.scheduler.JobSchedulerFactory;
import org.neo4j.kernel.impl.transaction.log.files.TransactionLogInitializer;
import org.neo4j.logging.internal.NullLogService;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.scheduler.JobScheduler;
import org.neo4j.storageengine.api.StorageEngineFactory;

/** Makes a new database from models with Neo4j's batch importer. The range indexes that it lacks are the caller's to create. */
public final class BulkWriter {
    /** The indexes that {@link #write} can fill. */
    public static final List<Indexes.Index> ON_INSTANCES = Indexes.ALL.stream()
            .filter(index -> index.properties().contains(Names.STEP_ID)
                    || index.properties().contains(Names.GLOBAL_ID))
            .toList();

    private BulkWriter() {}

    /** Writes the default database of the Neo4j home that {@code config} names, which must have none yet. */
    public static List<Destination.Written> write(
            Config config, CopiedData copy, List<NewLoad> loads, ImportListener listener) {
        return write(config, copy, loads, ON_INSTANCES, listener);
    }

    /** The same, with only some of the indexes. */
    public static List<Destination.Written> write(
            Config config, CopiedData copy, List<NewLoad> loads, List<Indexes.Index> filled, ImportListener listener) {
        Configuration settings = new Configuration() {
            @Override
            public IndexConfig indexConfig() {
                return IndexConfig.create().withLabelIndex().withRelationshipTypeIndex();
            }

            /** The background flusher spins on the pages that are being written, and takes a core from the writers. */
            @Override
            public boolean sequentialBackgroundFlushing() {
                return false;
            }
        };
        StorageEngineFactory engine = StorageEngineFactory.selectStorageEngine(config);
        DatabaseLayout store = engine.databaseLayout(
                Neo4jLayout.of(config), config.get(GraphDatabaseSettings.initial_default_database));
        try (FileSystemAbstraction files = new NoPreallocation();
                Scheduler scheduler = new Scheduler(JobSchedulerFactory.createInitialisedScheduler());
                BulkIndexes indexes = new BulkIndexes(filled, files, scheduler.jobs(), config);
                BulkInput input = new BulkInput(copy, loads, indexes, listener)) {

            engine.batchImporter(
                            store,
                            files,
                            PageCacheTracer.NULL,
                            settings,
                            NullLogService.getInstance(),
                            null,
                            false,
                            new FirstIds(copy.lastTransaction()),
                            config,
                            Monitor.NO_MONITOR,
                            scheduler.jobs(),
                            Collector.STRICT,
                            TransactionLogInitializer.getLogFilesInitializer(),
                            new IndexImporterFactoryImpl(),
                            EmptyMemoryTracker.INSTANCE,
                            CursorContextFactory.NULL_CONTEXT_FACTORY)
                    .doImport(input);
            indexes.install(engine, store);
            return input.written();
        } catch (IOException | RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof IfcGraphException ours) {
                    throw ours;
                }
                if (cause instanceof OutOfMemoryError memory) {
                    throw memory;
                }
            }
            throw new IfcGraphException(
                    "Cannot write the new store ("
                            + (Failures.isDiskFull(e) ? "no space is left" : Failures.root(e))
                            + "). Check that its disk has room and may be written to.",
                    e);
        }
    }

    /** Gives a first store, once it has been started, what {@link #write} left out. */
    public static List<Destination.Written> complete(
            GraphDatabaseService database,
            List<NewLoad> loads,
            List<Destination.Written> written,
            ImportListener listener,
            Runnable indexing) {
        List<Destination.Written> all = EngineIndexes.create(database, () -> {
            List<Destination.Written> enriched = enrich(database, 0, loads, written, listener);
            indexing.run();
            return enriched;
        });
        if (loads.stream().anyMatch(load -> load.shortcuts().shapes())) {
            EngineBoxIndexes.ensure(database);
        }

        return all;
    }

    /**
     * Gives shortcuts to the models that are to have them and were too large for {@link #write} to do it. It uses no
     * index, so those can be built meanwhile.
     */
    public static List<Destination.Written> enrich(
            GraphDatabaseService database,
            long copied,
            List<NewLoad> loads,
            List<Destination.Written> written,
            ImportListener listener) {
        Graph graph = new EngineGraph(database);
        List<PlacedLoad> arrivals = PlacedLoad.after(copied, loads);
        List<Destination.Written> all = new ArrayList<>(written);
        for (int i = 0; i < loads.size(); i++) {
            ModelPlan plan = loads.get(i).plan();
            ShortcutChoice choice = loads.get(i).shortcuts();
            if (choice.any() && written.get(i).shortcuts().isEmpty()) {
                Destination.Written plain = written.get(i);
                CatalogEntry model = plan.entry(loads.get(i).loadId(), plain.outcome());
                long catalog = arrivals.get(i).catalogId();
                ShortcutWriter writer = new EngineShortcutWriter(model, arrivals.get(i)::id);
                EnrichReport report = new Enrichment(
                                graph, BoundedTransactions.unshared(graph), model, writer, listener)
                        .ofNewLoad(new Derivation(choice));
                graph.transaction(inside -> {
                    Node node = EngineWriter.transaction(inside).newNodeEntity(catalog);
                    node.setProperty(Catalog.ENRICHED, true);
                    choice.properties().forEach(node::setProperty);
                    return true;
                });
                all.set(i, new Destination.Written(plain.status(), plain.outcome(), Optional.of(report)));
            }
        }
        return all;
    }

    /** The batch importer reserves 256 MB for the empty transaction log whatever the settings say, if it gets a descriptor. */
    private static final class NoPreallocation extends DefaultFileSystemAbstraction {
        @Override
        public int getFileDescriptor(StoreChannel channel) {
            return INVALID_FILE_DESCRIPTOR;
        }
    }

    private record Scheduler(JobScheduler jobs) implements AutoCloseable {
        @Override
        public void close() throws IOException {
            try {
                jobs.close();
            } catch (Exception e) {
                throw new IOException(e);
            }
        }
    }
}
