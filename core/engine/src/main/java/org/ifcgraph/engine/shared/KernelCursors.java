package org.ifcgraph.engine.shared;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.cypher.shared.statement.Failures;
import org.jspecify.annotations.Nullable;
import org.neo4j.exceptions.KernelException;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.CursorFactory;
import org.neo4j.internal.kernel.api.EntityCursor;
import org.neo4j.internal.kernel.api.IndexQueryConstraints;
import org.neo4j.internal.kernel.api.IndexReadSession;
import org.neo4j.internal.kernel.api.InternalIndexState;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.NodeValueIndexCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.PropertyIndexQuery;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.internal.schema.IndexDescriptor;
import org.neo4j.internal.schema.IndexOrder;
import org.neo4j.internal.schema.IndexType;
import org.neo4j.internal.schema.SchemaDescriptors;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.storageengine.api.PropertySelection;
import org.neo4j.storageengine.api.RelationshipSelection;

/** One thread's cursors on the kernel. Each kind exists once, so a cursor is only good until its kind is asked for again. */
public final class KernelCursors implements AutoCloseable {
    private final InternalTransaction transaction;
    private final boolean owned;
    private final KernelTransaction kernel;
    private final NodeCursor node;
    private final NodeCursor other;
    private final RelationshipScanCursor edge;
    private final RelationshipTraversalCursor edges;
    private final PropertyCursor properties;
    private final NodeValueIndexCursor found;
    private final Map<List<String>, IndexReadSession> sessions = new HashMap<>();

    private KernelCursors(Transaction transaction, boolean owned) {
        this.transaction = (InternalTransaction) transaction;
        this.owned = owned;
        this.kernel = this.transaction.kernelTransaction();
        CursorFactory cursors = kernel.cursors();
        this.node = cursors.allocateNodeCursor(kernel.cursorContext());
        this.other = cursors.allocateNodeCursor(kernel.cursorContext());
        this.edge = cursors.allocateRelationshipScanCursor(kernel.cursorContext());
        this.edges = cursors.allocateRelationshipTraversalCursor(kernel.cursorContext());
        this.properties = cursors.allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker());
        this.found = cursors.allocateNodeValueIndexCursor(kernel.cursorContext(), kernel.memoryTracker());
    }

    /** In a transaction that is the caller's to close, after these. */
    public static KernelCursors in(Transaction transaction) {
        return new KernelCursors(transaction, false);
    }

    /** In a transaction of their own, which ends with them and commits nothing. */
    public static KernelCursors begin(GraphDatabaseService database) {
        return new KernelCursors(database.beginTx(), true);
    }

    public Transaction transaction() {
        return transaction;
    }

    public KernelTransaction kernel() {
        return kernel;
    }

    public TokenRead tokens() {
        return kernel.tokenRead();
    }

    /** The cursor at a node, or null if there is no such node. */
    public @Nullable NodeCursor node(long id) {
        kernel.dataRead().singleNode(id, node);
        return node.next() ? node : null;
    }

    /** As {@link #node}, and leaves that cursor where it is. */
    public @Nullable NodeCursor otherNode(long id) {
        kernel.dataRead().singleNode(id, other);
        return other.next() ? other : null;
    }

    /** The cursor at a relationship, or null if there is no such relationship. */
    public @Nullable RelationshipScanCursor relationship(long id) {
        kernel.dataRead().singleRelationship(id, edge);
        return edge.next() ? edge : null;
    }

    /** The cursor before the first of some of a node's relationships. */
    public RelationshipTraversalCursor relationships(NodeCursor of, RelationshipSelection which) {
        of.relationships(edges, which);
        return edges;
    }

    /** The cursor before the first of an entity's properties. */
    public PropertyCursor properties(EntityCursor entity) {
        entity.properties(properties, PropertySelection.ALL_PROPERTIES);
        return properties;
    }

    /** The cursor before the first instance of any load of a model, by STEP id. Null if their index is not ready. */
    public @Nullable NodeValueIndexCursor instances(String model) {
        return instances(model, IndexOrder.ASCENDING);
    }

    /** As {@link #instances(String)}, from the highest STEP id down. */
    public @Nullable NodeValueIndexCursor instancesDescending(String model) {
        return instances(model, IndexOrder.DESCENDING);
    }

    private @Nullable NodeValueIndexCursor instances(String model, IndexOrder order) {
        return seek(
                List.of(Names.MODEL, Names.STEP_ID),
                IndexQueryConstraints.constrained(order, false),
                PropertyIndexQuery.exact(tokens().propertyKey(Names.MODEL), model),
                PropertyIndexQuery.range(tokens().propertyKey(Names.STEP_ID), 0L, true, Long.MAX_VALUE, true));
    }

    /** The cursor before the first instance with these values of these keys. Null if they have no index that is ready. */
    public @Nullable NodeValueIndexCursor instances(List<String> keys, Object... values) {
        PropertyIndexQuery[] exact = new PropertyIndexQuery[values.length];
        Arrays.setAll(exact, i -> PropertyIndexQuery.exact(tokens().propertyKey(keys.get(i)), values[i]));
        return seek(keys, IndexQueryConstraints.unconstrained(), exact);
    }

    private @Nullable NodeValueIndexCursor seek(
            List<String> keys, IndexQueryConstraints order, PropertyIndexQuery... query) {
        try {
            IndexReadSession session = sessions.get(keys);
            if (session == null) {
                int label = tokens().nodeLabel(Names.INSTANCE);
                int[] tokens = keys.stream().mapToInt(tokens()::propertyKey).toArray();
                IndexDescriptor index = label < 0 || Arrays.stream(tokens).anyMatch(token -> token < 0)
                        ? IndexDescriptor.NO_INDEX
                        : kernel.schemaRead().index(SchemaDescriptors.forLabel(label, tokens), IndexType.RANGE);
                if (index.equals(IndexDescriptor.NO_INDEX) || !isOnline(index)) {
                    return null;
                }
                session = kernel.dataRead().indexReadSession(index);
                sessions.put(keys, session);
            }
            kernel.dataRead().nodeIndexSeek(kernel.queryContext(), session, found, order, query);
            return found;
        } catch (KernelException e) {
            throw failed(e);
        }
    }

    /** All the database's indexes. */
    public List<IndexDescriptor> indexes() {
        List<IndexDescriptor> all = new ArrayList<>();
        kernel.schemaRead().indexesGetAll().forEachRemaining(all::add);
        return all;
    }

    public boolean isOnline(IndexDescriptor index) {
        try {
            return kernel.schemaRead().indexGetState(index) == InternalIndexState.ONLINE;
        } catch (KernelException e) {
            // It has been dropped meanwhile.
            return false;
        }
    }

    /** A failure of the kernel, as the same one would come from Cypher. */
    public static RuntimeException failed(KernelException e) {
        return Failures.of(e.status().code().serialize(), e);
    }

    @Override
    public void close() {
        found.close();
        properties.close();
        edges.close();
        edge.close();
        other.close();
        node.close();
        if (owned) {
            transaction.close();
        }
    }
}
