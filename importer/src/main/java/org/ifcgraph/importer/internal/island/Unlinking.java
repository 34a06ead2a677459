package org.ifcgraph.importer.internal.island;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongConsumer;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.internal.recordstorage.DirectionWrapper;
import org.neo4j.internal.recordstorage.LogCommandSerialization;
import org.neo4j.kernel.impl.store.record.NodeRecord;
import org.neo4j.kernel.impl.store.record.RelationshipGroupRecord;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.storageengine.api.StorageCommand;

/** Takes relationships that are being deleted out of the chains of nodes that stay. */
final class Unlinking {
    private record Edit<R>(R before, R after) {}

    /** A node that stays, with its groups by type if it is dense. */
    private record End(Edit<NodeRecord> node, Counts.Kind kind, Map<Integer, Edit<RelationshipGroupRecord>> groups) {}

    private final Reading reading;
    private final Counts counts;
    private final LogCommandSerialization serialization;
    private final Map<Long, End> ends = new HashMap<>();
    private final Map<Long, Edit<RelationshipRecord>> relationships = new HashMap<>();
    private final Set<Long> gone = new HashSet<>();
    private final Map<Long, Long> degrees = new HashMap<>();

    Unlinking(Reading reading, Counts counts, LogCommandSerialization serialization) {
        this.reading = reading;
        this.counts = counts;
        this.serialization = serialization;
    }

    void unlink(long relationship, long node) {
        RelationshipRecord record = edit(relationship);
        gone.add(relationship);
        End end = ends.computeIfAbsent(node, this::end);
        end.kind().relationship(record, node);
        NodeRecord owner = end.node().after();
        if (!owner.isDense()) {
            unlink(record, node, owner.getNextRel(), owner::setNextRel, true);
            return;
        }
        Edit<RelationshipGroupRecord> found = end.groups().get(record.getType());
        if (found == null) {
            throw new Reading.Stopped();
        }
        RelationshipGroupRecord group = found.after();
        DirectionWrapper way = DirectionWrapper.wrapDirection(record, owner);
        boolean external = way.hasExternalDegrees(group);
        unlink(record, node, way.getNextRel(group), first -> way.setNextRel(group, first), !external);
        if (external) {
            degrees.merge(
                    Command.GroupDegreeCommand.combinedKeyOnGroupAndDirection(group.getId(), way.direction()),
                    -1L,
                    Long::sum);
        }
    }

    /** @param counted whether the first relationship has the chain's length in the place of a predecessor */
    private void unlink(RelationshipRecord record, long node, long first, LongConsumer newFirst, boolean counted) {
        boolean isFirst = record.isFirstInChain(node);
        Reading.require(isFirst == (record.getId() == first));
        long previous = record.getPrevRel(node);
        long next = record.getNextRel(node);
        if (isFirst) {
            newFirst.accept(next);
        } else {
            edit(previous).setNextRel(next, node);
        }
        if (next != Records.NONE) {
            edit(next).setPrevRel(previous, node);
            edit(next).setFirstInChain(isFirst, node);
        }
        long head = isFirst ? next : first;
        if (counted && head != Records.NONE) {
            edit(head).setPrevRel(edit(head).getPrevRel(node) - 1, node);
        }
    }

    private RelationshipRecord edit(long relationship) {
        return relationships
                .computeIfAbsent(relationship, id -> {
                    RelationshipRecord record = reading.relationship(id);
                    return new Edit<>(record, new RelationshipRecord(record));
                })
                .after();
    }

    private End end(long id) {
        NodeRecord node = reading.node(id);
        Map<Integer, Edit<RelationshipGroupRecord>> groups = new HashMap<>();
        for (long next = node.getNextRel(); node.isDense() && next != Records.NONE; ) {
            RelationshipGroupRecord group = reading.group(next);
            groups.put(group.getType(), new Edit<>(group, new RelationshipGroupRecord(group)));
            next = group.getNext();
        }
        return new End(new Edit<>(node, new NodeRecord(node)), counts.kind(reading.labels(node)), groups);
    }

    /** The changes to the records that stay. */
    List<StorageCommand> commands() {
        List<StorageCommand> commands = new ArrayList<>();
        relationships.forEach((id, edit) -> {
            if (!gone.contains(id)) {
                commands.add(new Command.RelationshipCommand(serialization, edit.before(), edit.after()));
            }
        });
        for (End end : ends.values()) {
            end.groups()
                    .values()
                    .forEach(edit -> commands.add(
                            new Command.RelationshipGroupCommand(serialization, edit.before(), edit.after())));
            if (end.node().before().getNextRel() != end.node().after().getNextRel()) {
                commands.add(new Command.NodeCommand(
                        serialization, end.node().before(), end.node().after()));
            }
        }
        degrees.forEach((key, delta) -> commands.add(new Command.GroupDegreeCommand(
                serialization,
                Command.GroupDegreeCommand.groupIdFromCombinedKey(key),
                Command.GroupDegreeCommand.directionFromCombinedKey(key),
                delta)));
        return commands;
    }
}
