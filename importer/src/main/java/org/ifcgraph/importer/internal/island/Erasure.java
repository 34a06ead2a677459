package org.ifcgraph.importer.internal.island;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongPredicate;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.internal.recordstorage.DirectionWrapper;
import org.neo4j.internal.recordstorage.LogCommandSerialization;
import org.neo4j.kernel.impl.store.record.DynamicRecord;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.PrimitiveRecord;
import org.neo4j.kernel.impl.store.record.PropertyBlock;
import org.neo4j.kernel.impl.store.record.PropertyRecord;
import org.neo4j.kernel.impl.store.record.Record;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.storageengine.api.StorageCommand;

/** The commands that delete nodes and relationships. Each has its record as it was, since recovery and the indexes go by that. */
final class Erasure {
    private final Records records;
    private final Reading reading;
    private final LogCommandSerialization serialization;
    private final Counts counts = new Counts();
    private final Unlinking unlinking;
    private final LongObjectHashMap<RelationshipRecord> relationships = new LongObjectHashMap<>();
    private final List<Command> owners = new ArrayList<>();
    private final List<Command> properties = new ArrayList<>();

    /** Its methods throw {@link Reading.Stopped} once they have read these bytes. */
    Erasure(Records records, long bytes) {
        this.records = records;
        this.reading = new Reading(records, bytes);
        this.serialization = records.serialization();
        this.unlinking = new Unlinking(reading, counts, serialization);
    }

    /** For the nodes with these sorted ids, and all their relationships. */
    List<StorageCommand> ofNodes(long[] nodes) {
        LongPredicate goes = node -> Arrays.binarySearch(nodes, node) >= 0;
        for (long node : nodes) {
            node(reading.node(node), goes);
        }
        return commands();
    }

    List<StorageCommand> ofRelationships(long[] ids) {
        for (long relationship : ids) {
            relationship(reading.relationship(relationship), node -> false);
        }
        return commands();
    }

    /** In the kernel's order: a record after those that point to it. */
    private List<StorageCommand> commands() {
        List<StorageCommand> commands = unlinking.commands();
        // Neo4j frees a run of ids for the price of one, and property records mostly lie in their owners' order.
        for (long id : relationships.keysView().toSortedArray()) {
            RelationshipRecord record = relationships.get(id);
            properties(record);
            commands.add(new Command.RelationshipCommand(serialization, record, new RelationshipRecord(id)));
        }
        commands.addAll(owners);
        commands.addAll(properties);
        commands.addAll(counts.commands(serialization, -1));
        return commands;
    }

    private void node(NodeRecord node, LongPredicate goes) {
        Counts.Kind kind = counts.node(reading.labels(node));
        if (node.isDense()) {
            groups(node, kind, goes);
        } else {
            chain(node.getId(), node.getNextRel(), kind, goes);
        }
        properties(node);
        NodeRecord gone = new NodeRecord(node.getId());
        gone.setLabelField(
                Record.NO_LABELS_FIELD.intValue(),
                node.getDynamicLabelRecords().stream().map(Erasure::unused).toList());
        owners.add(new Command.NodeCommand(serialization, node, gone));
    }

    private void groups(NodeRecord node, Counts.Kind kind, LongPredicate goes) {
        for (long id = node.getNextRel(); id != Records.NONE; ) {
            RelationshipGroupRecord group = reading.group(id);
            for (DirectionWrapper way : DirectionWrapper.values()) {
                long length = chain(node.getId(), way.getNextRel(group), kind, goes);
                // A long chain may have its length in a store of its own, where the next group with this id would find
                // it.
                if (way.hasExternalDegrees(group) && length > 0) {
                    owners.add(new Command.GroupDegreeCommand(serialization, id, way.direction(), -length));
                }
            }
            owners.add(new Command.RelationshipGroupCommand(serialization, group, new RelationshipGroupRecord(id)));
            id = group.getNext();
        }
    }

    /** Gives the chain's length. A relationship is deleted with the node that it starts at, if that goes. */
    private long chain(long node, long first, Counts.Kind kind, LongPredicate goes) {
        long length = 0;
        for (long id = first; id != Records.NONE; length++) {
            RelationshipRecord record = reading.relationship(id);
            Reading.require(record.getFirstNode() == node || record.getSecondNode() == node);
            kind.relationship(record, node);
            if (record.getFirstNode() == node || !goes.test(record.getFirstNode())) {
                relationship(record, goes);
            }
            id = record.getNextRel(node);
        }
        return length;
    }

    private void relationship(RelationshipRecord record, LongPredicate goes) {
        if (!goes.test(record.getFirstNode())) {
            unlinking.unlink(record.getId(), record.getFirstNode());
        }
        if (record.getSecondNode() != record.getFirstNode() && !goes.test(record.getSecondNode())) {
            unlinking.unlink(record.getId(), record.getSecondNode());
        }
        relationships.put(record.getId(), record);
    }

    private void properties(PrimitiveRecord owner) {
        for (long id = owner.getNextProp(); id != Records.NONE; ) {
            PropertyRecord record = reading.properties(id);
            PropertyRecord gone = new PropertyRecord(id);
            for (PropertyBlock block : record.propertyBlocks()) {
                for (DynamicRecord part : block.getValueRecords()) {
                    gone.addDeletedRecord(unused(part));
                    // Recovery first undoes a transaction, and only writes back the parts that are marked so.
                    part.setCreated();
                }
            }
            properties.add(records.command(owner, record, gone));
            id = record.getNextProp();
        }
    }

    private static DynamicRecord unused(DynamicRecord part) {
        DynamicRecord gone = new DynamicRecord(part.getId());
        gone.setInUse(false, part.getTypeAsInt());
        return gone;
    }
}
