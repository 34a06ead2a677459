package org.ifcgraph.importer.internal.island;

import static org.neo4j.io.pagecache.context.CursorContext.NULL_CONTEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.engine.shared.KernelCursors;
import org.neo4j.common.DependencyResolver;
import org.neo4j.common.Subject;
import org.neo4j.configuration.Config;
import org.neo4j.configuration.GraphDatabaseSettings;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.recordstorage.RecordStorageCommandReaderFactory;
import org.neo4j.internal.recordstorage.RecordStorageEngine;
import org.neo4j.kernel.KernelVersion;
import org.neo4j.kernel.KernelVersionProvider;
import org.neo4j.kernel.api.KernelTransaction.KernelTransactionMonitor;
import org.neo4j.kernel.impl.api.CompleteTransaction;
import org.neo4j.kernel.impl.api.LeaseService;
import org.neo4j.kernel.impl.api.TransactionCommitProcess;
import org.neo4j.kernel.impl.api.txid.TransactionIdGenerator;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.kernel.impl.transaction.log.CompleteCommandBatch;
import org.neo4j.kernel.impl.transaction.log.TransactionCommitmentFactory;
import org.neo4j.kernel.impl.transaction.tracing.TransactionWriteEvent;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.MetadataProvider;
import org.neo4j.storageengine.api.StorageCommand;
import org.neo4j.storageengine.api.StorageEngine;
import org.neo4j.storageengine.api.TransactionApplicationMode;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.neo4j.storageengine.api.cursor.StoreCursors;

/**
 * The islands of an engine that nobody else can reach. Each call is one transaction, and threads may work on different
 * islands at once. A call may decline, having written nothing: the work is then the kernel's.
 */
public final class Islands {
    private final GraphDatabaseService database;
    private final DependencyResolver parts;
    private final RecordStorageEngine storage;
    private final MetadataProvider metadata;
    private final Admission admission;
    private final long bytes;

    private Islands(GraphDatabaseService database, RecordStorageEngine storage, long bytes) {
        this.database = database;
        this.parts = ((GraphDatabaseAPI) database).getDependencyResolver();
        this.storage = storage;
        this.metadata = storage.metadataProvider();
        this.admission = Admission.of(database, bytes);
        this.bytes = bytes;
    }

    /**
     * Empty unless the store has Neo4j Community's format. The indexes and constraints must not change from here on.
     *
     * @param bytes about how much of the heap one transaction may take
     */
    public static Optional<Islands> of(GraphDatabaseService database, long bytes) {
        return ((GraphDatabaseAPI) database).getDependencyResolver().resolveDependency(StorageEngine.class)
                        instanceof RecordStorageEngine storage
                ? Optional.of(new Islands(database, storage, bytes))
                : Optional.empty();
    }

    /** Gives the ids of the nodes. Declines an island that is too large, or that an index or a constraint might refuse. */
    public Optional<long[]> create(Island island) {
        if (!admission.admits(island)) {
            return Optional.empty();
        }
        int dense = parts.resolveDependency(Config.class).get(GraphDatabaseSettings.dense_node_threshold);
        try (StoreCursors cursors = storage.createStorageCursors(NULL_CONTEXT)) {
            Creation creation = new Creation(records(cursors), dense);
            long[] ids = creation.add(island);
            commit(creation.commands(), cursors);
            return Optional.of(ids);
        }
    }

    /** Deletes the nodes with these sorted ids, and all their relationships. Declines if that is too much, or one is missing. */
    public boolean deleteNodes(long[] ids) {
        return delete(erasure -> erasure.ofNodes(ids));
    }

    /** The same for relationships. */
    public boolean deleteRelationships(long[] ids) {
        return delete(erasure -> erasure.ofRelationships(ids));
    }

    private boolean delete(Function<Erasure, List<StorageCommand>> what) {
        try (StoreCursors cursors = storage.createStorageCursors(NULL_CONTEXT)) {
            commit(what.apply(new Erasure(records(cursors), bytes)), cursors);
            return true;
        } catch (Reading.Stopped e) {
            return false;
        }
    }

    private Records records(StoreCursors cursors) {
        return new Records(
                storage.testAccessNeoStores(),
                cursors,
                RecordStorageCommandReaderFactory.INSTANCE.get(version()),
                admission::isIndexed);
    }

    private KernelVersion version() {
        return parts.resolveDependency(KernelVersionProvider.class).kernelVersion();
    }

    /** Within the closing of an empty transaction, since an engine that is being stopped waits for those. */
    private void commit(List<StorageCommand> commands, StoreCursors cursors) {
        if (!commands.isEmpty()) {
            try (Transaction empty = database.beginTx()) {
                ((InternalTransaction) empty)
                        .commit(KernelTransactionMonitor.withAfterCommit(any -> logAndApply(commands, cursors)));
            }
        }
    }

    private void logAndApply(List<StorageCommand> commands, StoreCursors cursors) {
        long now = System.currentTimeMillis();
        CompleteCommandBatch batch = new CompleteCommandBatch(
                commands,
                TransactionIdStore.UNKNOWN_CONSENSUS_INDEX,
                now,
                metadata.getLastCommittedTransactionId(),
                now,
                LeaseService.NO_LEASE,
                version(),
                Subject.AUTH_DISABLED);
        CompleteTransaction transaction = new CompleteTransaction(
                batch,
                NULL_CONTEXT,
                cursors,
                new TransactionCommitmentFactory(metadata).newCommitment(),
                parts.resolveDependency(TransactionIdGenerator.class));
        try {
            parts.resolveDependency(TransactionCommitProcess.class)
                    .commit(transaction, TransactionWriteEvent.NULL, TransactionApplicationMode.INTERNAL);
        } catch (KernelException e) {
            throw KernelCursors.failed(e);
        }
    }
}
