package org.ifcgraph.importer.internal.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.collections.api.factory.Sets;
import org.ifcgraph.cypher.shared.format.Indexes;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.jspecify.annotations.Nullable;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.dbms.database.readonly.DatabaseReadOnlyChecker;
import org.neo4j.exceptions.KernelException;
import org.neo4j.index.internal.gbptree.RecoveryCleanupWorkCollector;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.internal.schema.IndexPrototype;
import org.neo4j.internal.schema.IndexType;
import org.neo4j.internal.schema.SchemaDescriptors;
import org.neo4j.internal.schema.SchemaUserDescription;
import org.neo4j.internal.schema.StorageEngineIndexingBehaviour;
import org.neo4j.io.fs.FileSystemAbstraction;
import org.neo4j.io.layout.DatabaseLayout;
import org.neo4j.io.memory.ByteBufferFactory;
import org.neo4j.io.pagecache.PageCache;
import org.neo4j.io.pagecache.PageCacheOpenOptions;
import org.neo4j.io.pagecache.context.CursorContext;
import org.neo4j.io.pagecache.context.CursorContextFactory;
import org.neo4j.io.pagecache.impl.muninn.MuninnPageCache;
import org.neo4j.io.pagecache.impl.muninn.StandalonePageCacheFactory;
import org.neo4j.io.pagecache.tracing.PageCacheTracer;
import org.neo4j.kernel.api.exceptions.index.IndexEntryConflictException;
import org.neo4j.kernel.api.index.IndexDirectoryStructure;
import org.neo4j.kernel.api.index.IndexPopulator;
import org.neo4j.kernel.impl.api.index.IndexSamplingConfig;
import org.neo4j.kernel.impl.api.index.PhaseTracker;
import org.neo4j.kernel.impl.index.schema.DatabaseIndexContext;
import org.neo4j.kernel.impl.index.schema.RangeIndexProvider;
import org.neo4j.kernel.impl.transaction.log.EmptyLogTailMetadata;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.scheduler.Group;
import org.neo4j.scheduler.JobHandle;
import org.neo4j.scheduler.JobMonitoringParams;
import org.neo4j.scheduler.JobScheduler;
import org.neo4j.storageengine.api.IndexEntryUpdate;
import org.neo4j.storageengine.api.StorageEngineFactory;
import org.neo4j.storageengine.migration.SchemaRuleMigrationAccess;
import org.neo4j.token.TokenHolders;
import org.neo4j.values.ElementIdMapper;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/**
 * The indexes on instances, filled from the rows on their way to the batch importer. A running database would read every
 * node again for them. They are written beside the new store, and put into it once it is whole.
 */
final class BulkIndexes implements AutoCloseable {
    private static final int BLOCK = 1 << 20;
    private static final int CACHE_PAGES = 2048;

    private record Part(Indexes.Index index, IndexDescriptor descriptor, IndexPopulator populator) {}

    private final FileSystemAbstraction files;
    private final JobScheduler jobs;
    private final Config config;
    private final PageCache cache;
    private final RangeIndexProvider provider;
    private final Path scratch;
    private final List<Part> parts = new ArrayList<>();
    private @Nullable CompletableFuture<Void> built;

    /** With no indexes it does nothing. */
    BulkIndexes(List<Indexes.Index> indexes, FileSystemAbstraction files, JobScheduler jobs, Config config)
            throws IOException {
        this.files = files;
        this.jobs = jobs;
        this.config = config;
        this.scratch = config.get(GraphDatabaseSettings.neo4j_home).resolve("indexes");
        this.cache = StandalonePageCacheFactory.createPageCache(
                files, jobs, PageCacheTracer.NULL, MuninnPageCache.config(CACHE_PAGES));
        this.provider = new RangeIndexProvider(
                DatabaseIndexContext.builder(
                                cache,
                                files,
                                CursorContextFactory.NULL_CONTEXT_FACTORY,
                                PageCacheTracer.NULL,
                                "ifcgraph")
                        .withReadOnlyChecker(DatabaseReadOnlyChecker.writable())
                        .build(),
                IndexDirectoryStructure.directoriesByProvider(scratch),
                RecoveryCleanupWorkCollector.immediate(),
                config);
        for (Indexes.Index index : indexes) {
            // An index's file holds neither its id nor its tokens, which the store is yet to give.
            IndexDescriptor descriptor = descriptor(
                    index,
                    parts.size(),
                    0,
                    IntStream.range(0, index.properties().size()).toArray());
            IndexPopulator populator = provider.getPopulator(
                    descriptor,
                    new IndexSamplingConfig(config),
                    ByteBufferFactory.heapBufferFactory(BLOCK),
                    EmptyMemoryTracker.INSTANCE,
                    SchemaUserDescription.TOKEN_ID_NAME_LOOKUP,
                    ElementIdMapper.PLACEHOLDER,
                    // As the record store has it. The database would quietly fill an index anew that it cannot read.
                    Sets.immutable.<OpenOption>of(PageCacheOpenOptions.BIG_ENDIAN),
                    StorageEngineIndexingBehaviour.EMPTY);
            populator.create();
            parts.add(new Part(index, descriptor, populator));
        }
    }

    private IndexDescriptor descriptor(Indexes.Index index, long id, int label, int[] keys) {
        return IndexPrototype.forSchema(SchemaDescriptors.forLabel(label, keys), provider.getProviderDescriptor())
                .withIndexType(IndexType.RANGE)
                .withName(index.name())
                .materialise(id);
    }

    /** Some nodes' entries, which one thread gathers. Any number may be at it, until {@link #build}. */
    final class Batch implements CopiedData.Indexed {
        private final List<List<IndexEntryUpdate<?>>> entries = parts.stream()
                .<List<IndexEntryUpdate<?>>>map(any -> new ArrayList<>())
                .toList();

        @Override
        public void node(long id, List<String> labels, Function<String, Value> properties) {
            for (int at = 0; at < parts.size(); at++) {
                Part part = parts.get(at);
                List<String> keys = part.index().properties();
                Value[] values = new Value[keys.size()];
                boolean whole = true;
                for (int i = 0; whole && i < values.length; i++) {
                    values[i] = properties.apply(keys.get(i));
                    whole = !Values.NO_VALUE.equals(values[i]);
                }
                if (whole && labels.contains(part.index().label())) {
                    entries.get(at).add(IndexEntryUpdate.add(id, part.descriptor(), values));
                }
            }
        }

        void end() {
            try {
                for (int at = 0; at < parts.size(); at++) {
                    parts.get(at).populator().add(entries.get(at), CursorContext.NULL_CONTEXT);
                }
            } catch (IndexEntryConflictException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    Batch batch() {
        return new Batch();
    }

    void add(long firstId, String model, List<NodeRow> rows) {
        Value name = Values.utf8Value(model.getBytes(UTF_8));
        Batch batch = batch();
        for (NodeRow row : rows) {
            batch.node(
                    firstId + row.node(),
                    row.kind().labels(),
                    key -> key.equals(Names.MODEL) ? name : Values.of(row.get(key)));
        }
        batch.end();
    }

    /** Starts to write the trees on another thread, unless that has been done. */
    synchronized CompletableFuture<Void> build() {
        if (built == null) {
            built = CompletableFuture.runAsync(() -> parts.forEach(this::build), jobs.executor(Group.INDEX_POPULATION));
        }
        return built;
    }

    private void build(Part part) {
        IndexPopulator.PopulationWorkScheduler merges = new IndexPopulator.PopulationWorkScheduler() {
            @Override
            public <T> JobHandle<T> schedule(IndexPopulator.JobDescriptionSupplier description, Callable<T> job) {
                return jobs.schedule(Group.INDEX_POPULATION_WORK, JobMonitoringParams.NOT_MONITORED, job);
            }
        };
        try {
            part.populator().scanCompleted(PhaseTracker.nullInstance, merges, CursorContext.NULL_CONTEXT);
        } catch (IndexEntryConflictException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Puts them into a closed store. One whose label or key the store lacks is left for the database to create. */
    void install(StorageEngineFactory engine, DatabaseLayout store) throws IOException {
        build().join();
        IndexDirectoryStructure there = IndexDirectoryStructure.directoriesByProvider(store.databaseDirectory())
                .forProvider(provider.getProviderDescriptor());
        TokenHolders tokens = engine.loadReadOnlyTokens(
                files,
                store,
                config,
                cache,
                PageCacheTracer.NULL,
                false,
                CursorContextFactory.NULL_CONTEXT_FACTORY,
                EmptyMemoryTracker.INSTANCE);
        try (SchemaRuleMigrationAccess schema = engine.schemaRuleMigrationAccess(
                files,
                cache,
                PageCacheTracer.NULL,
                config,
                store,
                CursorContextFactory.NULL_CONTEXT_FACTORY,
                EmptyMemoryTracker.INSTANCE,
                new EmptyLogTailMetadata(config))) {

            while (!parts.isEmpty()) {
                Part part = parts.remove(0);
                part.populator().close(true, CursorContext.NULL_CONTEXT);
                int label = tokens.labelTokens().getIdByName(part.index().label());
                int[] keys = part.index().properties().stream()
                        .mapToInt(tokens.propertyKeyTokens()::getIdByName)
                        .toArray();
                if (label >= 0 && Arrays.stream(keys).allMatch(key -> key >= 0)) {
                    long id = schema.nextId();
                    schema.writeSchemaRule(descriptor(part.index(), id, label, keys));
                    Files.createDirectories(there.directoryForIndex(id));
                    Files.move(
                            file(
                                    provider.directoryStructure(),
                                    part.descriptor().getId()),
                            file(there, id));
                }
            }
        } catch (KernelException e) {
            throw new IOException(e);
        }
    }

    private static Path file(IndexDirectoryStructure folders, long id) {
        return folders.directoryForIndex(id).resolve("index-" + id);
    }

    @Override
    public void close() throws IOException {
        try (cache) {
            if (built != null) {
                built.exceptionally(failure -> null).join();
            }
            parts.forEach(part -> part.populator().drop());
        }
        files.deleteRecursively(scratch);
    }
}
