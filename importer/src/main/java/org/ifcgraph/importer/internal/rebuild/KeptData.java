package org.ifcgraph.importer.internal.rebuild;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.bulk.CopiedData;
import org.jspecify.annotations.Nullable;
import org.neo4j.batchimport.api.input.InputEntityVisitor;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.internal.kernel.api.EntityCursor;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.kernel.internal.GraphDatabaseAPI;
import org.neo4j.storageengine.api.TransactionIdStore;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** The nodes of a store that go into its successor, with all the relationships between them. They keep their order. */
final class KeptData implements CopiedData {
    private static final int PART = 1 << 14;

    private final GraphDatabaseService database;
    private final long lastTransaction;
    private final BitSet relationships;
    private final long[] nodes;

    /** How many nodes are kept before each 64. */
    private final int[] before;

    KeptData(GraphDatabaseService database, BitSet nodes, BitSet relationships) {
        this.database = database;
        this.lastTransaction = ((GraphDatabaseAPI) database)
                .getDependencyResolver()
                .resolveDependency(TransactionIdStore.class)
                .getLastCommittedTransactionId();
        this.relationships = relationships;
        this.nodes = nodes.toLongArray();
        this.before = new int[this.nodes.length + 1];
        for (int word = 0; word < this.nodes.length; word++) {
            before[word + 1] = before[word] + Long.bitCount(this.nodes[word]);
        }
    }

    private boolean has(long node) {
        return node >> 6 < nodes.length && (nodes[(int) (node >> 6)] & (1L << node)) != 0;
    }

    private long newId(long node) {
        int word = (int) (node >> 6);
        return (long) before[word] + Long.bitCount(nodes[word] & ((1L << node) - 1));
    }

    @Override
    public long lastTransaction() {
        return lastTransaction;
    }

    @Override
    public long nodeCount() {
        return before[nodes.length];
    }

    @Override
    public long relationshipCount() {
        return relationships.cardinality();
    }

    @Override
    public int nodeParts() {
        return (int) ((64L * nodes.length + PART - 1) / PART);
    }

    @Override
    public int relationshipParts() {
        return (relationships.length() + PART - 1) / PART;
    }

    @Override
    public void nodes(int part, InputEntityVisitor out, Indexed indexed) throws IOException {
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            Map<String, Value> values = new HashMap<>();
            for (long id = (long) part * PART; id < (part + 1L) * PART; id++) {
                if (has(id)) {
                    NodeCursor node = there(cursors.node(id));
                    String[] labels = Arrays.stream(node.labels().all())
                            .mapToObj(cursors.tokens()::labelGetName)
                            .toArray(String[]::new);
                    out.id(newId(id));
                    out.labels(labels);
                    values.clear();
                    finish(cursors, node, out, values::put);
                    indexed.node(newId(id), Arrays.asList(labels), key -> values.getOrDefault(key, Values.NO_VALUE));
                }
            }
        }
    }

    @Override
    public void relationships(int part, InputEntityVisitor out) throws IOException {
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            for (int id = relationships.nextSetBit(part * PART);
                    id >= 0 && id < (part + 1L) * PART;
                    id = relationships.nextSetBit(id + 1)) {
                RelationshipScanCursor edge = there(cursors.relationship(id));
                out.startId(newId(edge.sourceNodeReference()));
                out.endId(newId(edge.targetNodeReference()));
                out.type(cursors.tokens().relationshipTypeGetName(edge.type()));
                finish(cursors, edge, out, (key, value) -> {});
            }
        }
    }

    private static <T> T there(@Nullable T cursor) {
        if (cursor == null) {
            throw new IllegalStateException("The store changed while it was being copied");
        }
        return cursor;
    }

    private static void finish(
            KernelCursors cursors, EntityCursor entity, InputEntityVisitor out, BiConsumer<String, Value> seen)
            throws IOException {
        for (PropertyCursor property = cursors.properties(entity); property.next(); ) {
            String key = cursors.tokens().propertyKeyGetName(property.propertyKey());
            Value value = property.propertyValue();
            out.property(key, value);
            seen.accept(key, value);
        }
        out.endOfEntity();
    }
}
