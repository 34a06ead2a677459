package org.ifcgraph.importer.internal.island;

import static org.neo4j.internal.recordstorage.RecordCursorTypes.GROUP_CURSOR;
import static org.neo4j.internal.recordstorage.RecordCursorTypes.NODE_CURSOR;
import static org.neo4j.internal.recordstorage.RecordCursorTypes.PROPERTY_CURSOR;
import static org.neo4j.internal.recordstorage.RecordCursorTypes.RELATIONSHIP_CURSOR;

import org.neo4j.kernel.impl.store.NeoStores;
import org.neo4j.kernel.impl.store.NodeLabelsField;
import org.neo4j.kernel.impl.store.RecordStore;
import org.neo4j.kernel.impl.store.record.AbstractBaseRecord;
import org.neo4j.kernel.impl.store.record.DynamicRecord;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.PropertyBlock;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.RecordLoad;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.memory.EmptyMemoryTracker;
import org.neo4j.storageengine.api.cursor.CursorType;
import org.neo4j.storageengine.api.cursor.StoreCursors;

/** Reads whole records for one transaction, up to so many bytes. */
final class Reading {
    /** The bytes have run out, or a record is not what another says that it is. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final NeoStores stores;
    private final StoreCursors cursors;
    private long bytesLeft;

    Reading(Records records, long bytes) {
        this.stores = records.stores();
        this.cursors = records.cursors();
        this.bytesLeft = bytes;
    }

    NodeRecord node(long id) {
        NodeRecord node = read(stores.getNodeStore(), NODE_CURSOR, id);
        stores.getNodeStore().ensureHeavy(node, cursors, EmptyMemoryTracker.INSTANCE);
        return node;
    }

    int[] labels(NodeRecord node) {
        return NodeLabelsField.get(node, stores.getNodeStore(), cursors);
    }

    RelationshipRecord relationship(long id) {
        return read(stores.getRelationshipStore(), RELATIONSHIP_CURSOR, id);
    }

    RelationshipGroupRecord group(long id) {
        return read(stores.getRelationshipGroupStore(), GROUP_CURSOR, id);
    }

    PropertyRecord properties(long id) {
        PropertyRecord record = read(stores.getPropertyStore(), PROPERTY_CURSOR, id);
        for (PropertyBlock block : record.propertyBlocks()) {
            stores.getPropertyStore().ensureHeavy(block, cursors, EmptyMemoryTracker.INSTANCE);
            for (DynamicRecord part : block.getValueRecords()) {
                spend(Records.BYTES + part.getLength());
            }
        }
        return record;
    }

    private <R extends AbstractBaseRecord> R read(RecordStore<R> store, CursorType type, long id) {
        require(id != Records.NONE);
        R record = store.getRecordByCursor(
                id, store.newRecord(), RecordLoad.CHECK, cursors.readCursor(type), EmptyMemoryTracker.INSTANCE);
        require(record.inUse());
        spend(Records.BYTES);
        return record;
    }

    private void spend(long bytes) {
        bytesLeft -= bytes;
        require(bytesLeft >= 0);
    }

    static void require(boolean holds) {
        if (!holds) {
            throw new Stopped();
        }
    }
}
