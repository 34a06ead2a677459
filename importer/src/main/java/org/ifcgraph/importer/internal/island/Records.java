package org.ifcgraph.importer.internal.island;

import java.util.function.IntPredicate;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.internal.recordstorage.LogCommandSerialization;
import org.neo4j.kernel.impl.store.NeoStores;
import org.neo4j.kernel.impl.store.record.PrimitiveRecord;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.Record;
import org.neo4j.storageengine.api.cursor.StoreCursors;

/**
 * One thread's way to the store's records.
 *
 * @param indexed whether any index has a key
 */
record Records(NeoStores stores, StoreCursors cursors, LogCommandSerialization serialization, IntPredicate indexed) {
    /** What a command with its two records takes on the heap. */
    static final int BYTES = 300;

    /** The end of a chain. */
    static final long NONE = Record.NULL_REFERENCE.longValue();

    /**
     * The store does not keep whose a property record is. A command says so for the indexes' sake, and Neo4j then sorts,
     * decodes and compares its values. That is spared where no index has any of its keys.
     */
    Command.PropertyCommand command(PrimitiveRecord owner, PropertyRecord before, PropertyRecord after) {
        PropertyRecord used = after.inUse() ? after : before;
        for (int at = 0; at < used.numberOfProperties(); at++) {
            if (indexed.test(used.propertyBlocksArray()[at].getKeyIndexId())) {
                owner.setIdTo(before);
                owner.setIdTo(after);
            }
        }
        return new Command.PropertyCommand(serialization, before, after);
    }
}
