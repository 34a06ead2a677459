package org.ifcgraph.cli.store;

import java.io.IOException;

/**
 * What a store's disk still has room for. Neo4j writes even when it is only asked to read: it replays its log after a
 * crash, and it writes a checkpoint when it stops. It can do neither on a full disk.
 */
record DiskSpace(long freeBytes, long databaseBytes, long logBytes) {
    /** For Neo4j's own log messages, its checkpoint and its temporary files. */
    private static final long MARGIN_BYTES = 8 << 20;

    static DiskSpace of(DatabaseFiles database) throws IOException {
        return new DiskSpace(
                Math.min(
                        database.records().toFile().getUsableSpace(),
                        database.log().toFile().getUsableSpace()),
                database.bytes(),
                database.logBytes());
    }

    /** Replaying the log writes its changes to the records and to the indexes. */
    boolean sufficesToOpen() {
        return freeBytes > bytesToOpen();
    }

    long bytesToOpen() {
        return 2 * logBytes + MARGIN_BYTES;
    }

    /** Deleting an unfinished load logs each of its records, and that load may be most of the database. */
    boolean sufficesToCleanUp() {
        return freeBytes > bytesToOpen() + 2 * databaseBytes;
    }
}
