package org.ifcgraph.importer.internal.island;

import static org.neo4j.token.api.TokenConstants.ANY_LABEL;
import static org.neo4j.token.api.TokenConstants.ANY_RELATIONSHIP_TYPE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.collections.api.list.primitive.IntList;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.IntLongHashMap;
import org.neo4j.internal.recordstorage.Command;
import org.neo4j.internal.recordstorage.LogCommandSerialization;
import org.neo4j.kernel.impl.store.record.RelationshipRecord;
import org.neo4j.storageengine.api.CountsDelta;
import org.neo4j.storageengine.api.StorageCommand;

/** What one transaction counts for in Neo4j's counts store. It is summed by sets of labels, of which there are few. */
final class Counts {
    /** The nodes that have one set of labels, and their relationships by type. A loop goes both out and in. */
    static final class Kind {
        private final IntLongHashMap out = new IntLongHashMap();
        private final IntLongHashMap in = new IntLongHashMap();
        private long nodes;

        /** Counts a relationship at one of its ends. */
        void relationship(RelationshipRecord record, long node) {
            if (record.getFirstNode() == node) {
                out.addToValue(record.getType(), 1);
            }
            if (record.getSecondNode() == node) {
                in.addToValue(record.getType(), 1);
            }
        }
    }

    private final Map<IntList, Kind> kinds = new HashMap<>();

    /** Where to count the relationships of a node with these labels. */
    Kind kind(int[] labels) {
        return kinds.computeIfAbsent(IntArrayList.newListWith(labels), any -> new Kind());
    }

    /** The same, and counts the node too. */
    Kind node(int[] labels) {
        Kind kind = kind(labels);
        kind.nodes++;
        return kind;
    }

    /** The commands that add all this, with a sign of 1, or take it away, with -1. */
    List<StorageCommand> commands(LogCommandSerialization serialization, int sign) {
        CountsDelta sums = new CountsDelta();
        kinds.forEach((labels, kind) -> {
            sums.incrementNodeCount(ANY_LABEL, kind.nodes);
            sums.incrementNodeCount(labels.toArray(), kind.nodes);
            kind.out.forEachKeyValue((type, count) -> {
                sums.incrementRelationshipCount(ANY_LABEL, ANY_RELATIONSHIP_TYPE, ANY_LABEL, count);
                sums.incrementRelationshipCount(ANY_LABEL, type, ANY_LABEL, count);
                labels.forEach(label -> sums.incrementRelationshipCountsForLabelChange(type, label, count, 0));
            });
            kind.in.forEachKeyValue((type, count) ->
                    labels.forEach(label -> sums.incrementRelationshipCountsForLabelChange(type, label, 0, count)));
        });
        List<StorageCommand> commands = new ArrayList<>();
        sums.accept(new CountsDelta.Visitor() {
            @Override
            public void visitNodeCount(int label, long count) {
                commands.add(new Command.NodeCountsCommand(serialization, label, sign * count));
            }

            @Override
            public void visitRelationshipCount(int start, int type, int end, long count) {
                commands.add(new Command.RelationshipCountsCommand(serialization, start, type, end, sign * count));
            }
        });
        return commands;
    }
}
