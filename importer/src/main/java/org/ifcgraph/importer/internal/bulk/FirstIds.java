package org.ifcgraph.importer.internal.bulk;

import org.neo4j.batchimport.api.AdditionalInitialIds;
import org.neo4j.internal.batchimport.DefaultAdditionalIds;

/** Those of an empty store, but for the number of its last transaction. */
record FirstIds(long lastCommittedTransactionId) implements AdditionalInitialIds {
    private static final AdditionalInitialIds EMPTY = DefaultAdditionalIds.EMPTY;

    @Override
    public int lastCommittedTransactionChecksum() {
        return EMPTY.lastCommittedTransactionChecksum();
    }

    @Override
    public long lastCommittedTransactionLogVersion() {
        return EMPTY.lastCommittedTransactionLogVersion();
    }

    @Override
    public long lastCommittedTransactionLogByteOffset() {
        return EMPTY.lastCommittedTransactionLogByteOffset();
    }

    @Override
    public long checkpointLogVersion() {
        return EMPTY.checkpointLogVersion();
    }

    /** Outside a cluster, the log's entries are numbered as its transactions are. */
    @Override
    public long lastAppendIndex() {
        return lastCommittedTransactionId;
    }

    @Override
    public long lastCommittedTransactionAppendIndex() {
        return lastCommittedTransactionId;
    }
}
