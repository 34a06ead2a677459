package org.ifcgraph.importer.internal.rebuild;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.KernelCursors;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.kernel.EngineReader;
import org.ifcgraph.importer.internal.kernel.UserDataFilter;
import org.ifcgraph.importer.internal.own.RelationshipOrigins;
import org.ifcgraph.importer.internal.own.UserMarks;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.values.storable.IntegralValue;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/**
 * Finds what a store keeps when a model goes, in one scan of its nodes and one of its relationships.
 *
 * <p>Of the model itself it keeps a remnant: each node with a user's label or property, or with a relationship that ifcgraph
 * cannot be known to have made.
 * In the new store the remnant is retired like any model, so what users added is listed or carried over by the one rule.
 */
final class StoreScan {
    private static final int OTHER = 1;
    private static final int CATALOG = 2;

    /** A node of the model has this code, plus the number of its entity. Zero stands for no node. */
    private static final int INSTANCE = 3;

    private final GraphDatabaseService database;
    private final @Nullable CatalogEntry leaving;
    private final char[] codes;
    private final long relationshipIds;
    private final UserDataFilter.Entities entities = new UserDataFilter.Entities();
    private final BitSet remnant = new BitSet();

    StoreScan(GraphDatabaseService database, @Nullable CatalogEntry leaving, int nodeIds, int relationshipIds) {
        this.database = database;
        this.leaving = leaving;
        this.codes = new char[nodeIds];
        this.relationshipIds = relationshipIds;
    }

    boolean hasRemnant() {
        return !remnant.isEmpty();
    }

    /** Without a provenance no relationship makes a remnant, and without a marking no label or property. */
    KeptData run(@Nullable RelationshipOrigins provenance, @Nullable UserMarks marking) {
        inHalves(codes.length, (cursors, from, to) -> nodes(cursors, from, to, marking));
        BitSet relationships = new BitSet();
        inHalves(relationshipIds, (cursors, from, to) -> relationships(cursors, from, to, provenance, relationships));
        BitSet nodes = (BitSet) remnant.clone();
        for (int id = 0; id < codes.length; id++) {
            if (codes[id] == OTHER || (codes[id] == CATALOG && hasRemnant())) {
                nodes.set(id);
            }
        }
        if (hasRemnant()) {
            inHalves(relationshipIds, (cursors, from, to) -> between(cursors, from, to, nodes, relationships));
        }
        return new KeptData(database, nodes, relationships);
    }

    @FunctionalInterface
    private interface Scan {
        void run(KernelCursors cursors, int from, int to);
    }

    private void inHalves(long ids, Scan scan) {
        Lanes.run((lane, failed) -> {
            try (KernelCursors cursors = KernelCursors.begin(database)) {
                scan.run(cursors, (int) (ids * lane / Job.LANES), (int) (ids * (lane + 1) / Job.LANES));
            }
        });
    }

    private void nodes(KernelCursors cursors, int from, int to, @Nullable UserMarks marking) {
        TokenRead tokens = cursors.tokens();
        int instance = tokens.nodeLabel(Names.INSTANCE);
        int catalog = tokens.nodeLabel(Names.CATALOG);
        int[] keys = Stream.of(Names.MODEL, Names.LOAD_ID, Names.STEP_ID, Names.IFC_TYPE, "name")
                .mapToInt(tokens::propertyKey)
                .toArray();
        Value name = Values.stringValue(leaving == null ? "" : leaving.name());
        UserDataFilter suspects = new UserDataFilter(cursors, entities);
        BitSet marked = new BitSet();
        Value[] found = new Value[keys.length];
        for (int id = from; id < to; id++) {
            NodeCursor node = cursors.node(id);
            if (node == null) {
                continue;
            }
            codes[id] = OTHER;
            if (leaving == null) {
                continue;
            }
            read(cursors.properties(node), keys, found);
            if (!found[1].equals(Values.longValue(leaving.loadId()))) {
                continue;
            }
            if (found[0].equals(name)
                    && found[2] instanceof IntegralValue stepId
                    && stepId.longValue() >= 0
                    && node.hasLabel(instance)) {
                int entity = suspects.entity(found[3]);
                codes[id] = (char) (INSTANCE + entity);
                if (marking != null && suspects.isMarked(node, entity, marking)) {
                    marked.set(id);
                }
            } else if (found[4].equals(name) && node.hasLabel(catalog)) {
                codes[id] = CATALOG;
                if (marking != null
                        && UserMarks.ofCatalog(EngineReader.node(cursors, node), leaving)
                                .isPresent()) {
                    marked.set(id);
                }
            }
        }
        synchronized (this) {
            remnant.or(marked);
        }
    }

    /** Stops once it has the four properties that every instance has, which come first. */
    private static void read(PropertyCursor properties, int[] keys, Value[] found) {
        Arrays.fill(found, Values.NO_VALUE);
        for (int usual = 0; usual < 4 && properties.next(); ) {
            for (int i = 0; i < keys.length; i++) {
                if (properties.propertyKey() == keys[i]) {
                    found[i] = properties.propertyValue();
                    usual += i < 4 ? 1 : 0;
                }
            }
        }
    }

    private void relationships(
            KernelCursors cursors, int from, int to, @Nullable RelationshipOrigins provenance, BitSet all) {
        BitSet outside = new BitSet();
        BitSet touched = new BitSet();
        UserDataFilter suspects = new UserDataFilter(cursors, entities);
        for (int id = from; id < to; id++) {
            RelationshipScanCursor edge = cursors.relationship(id);
            if (edge == null) {
                continue;
            }
            int start = (int) edge.sourceNodeReference();
            int end = (int) edge.targetNodeReference();
            if (codes[start] == OTHER && codes[end] == OTHER) {
                outside.set(id);
            } else if (provenance != null
                    && (codes[start] < INSTANCE
                            || codes[end] < INSTANCE
                            || suspects.mayBeUsers(edge, codes[start] - INSTANCE, codes[end] - INSTANCE, provenance))) {
                touched.set(start);
                touched.set(end);
            }
        }
        synchronized (this) {
            all.or(outside);
            remnant.or(touched);
        }
    }

    private void between(KernelCursors cursors, int from, int to, BitSet nodes, BitSet all) {
        BitSet found = new BitSet();
        for (int id = from; id < to; id++) {
            RelationshipScanCursor edge = cursors.relationship(id);
            if (edge != null
                    && nodes.get((int) edge.sourceNodeReference())
                    && nodes.get((int) edge.targetNodeReference())) {
                found.set(id);
            }
        }
        synchronized (this) {
            all.or(found);
        }
    }
}
