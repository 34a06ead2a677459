package org.ifcgraph.importer.internal.rebuild;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.collections.api.map.primitive.MutableLongObjectMap;
import org.eclipse.collections.impl.factory.primitive.LongObjectMaps;
import org.ifcgraph.cypher.shared.format.CatalogEntry;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.staging.Provenance;
import org.ifcgraph.shortcuts.shared.Shortcuts;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipScanCursor;
import org.neo4j.internal.kernel.api.TokenRead;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.IntegralArray;
import org.neo4j.values.storable.IntegralValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/**
 * Finds what a store keeps when a model goes, in one scan of its nodes and one of its relationships.
 *
 * <p>Of the model itself it keeps a remnant: each node that has a relationship which ifcgraph cannot be known to have made.
 * In the new store the remnant is retired like any model, so users' links are listed or carried over by the one rule.
 */
final class Survey {
    private static final int OTHER = 1;
    private static final int CATALOG = 2;

    /** A node of the model has this code, plus the number of its entity. Zero stands for no node. */
    private static final int INSTANCE = 3;

    private static final List<String> KEYS = List.of(
            Names.POSITION, Names.POSITIONS, Names.INVERSE, Shortcuts.DERIVED, "inherited", "thickness", "directed");

    private static final int MARKED = 1 << KEYS.size();
    private static final int ODD = 2 * MARKED;

    private final GraphDatabaseService database;
    private final @Nullable CatalogEntry leaving;
    private final char[] codes;
    private final long relationshipIds;
    private final List<String> entities = new ArrayList<>();
    private final BitSet remnant = new BitSet();

    Survey(GraphDatabaseService database, @Nullable CatalogEntry leaving, int nodeIds, int relationshipIds) {
        this.database = database;
        this.leaving = leaving;
        this.codes = new char[nodeIds];
        this.relationshipIds = relationshipIds;
    }

    boolean hasRemnant() {
        return !remnant.isEmpty();
    }

    /** With no provenance, no remnant is kept. */
    Kept run(Optional<Supplier<Provenance>> provenance) {
        inHalves(codes.length, this::nodes);
        BitSet relationships = new BitSet();
        inHalves(
                relationshipIds,
                (kernel, from, to) -> relationships(
                        kernel, from, to, provenance.map(Supplier::get).orElse(null), relationships));
        BitSet nodes = (BitSet) remnant.clone();
        for (int id = 0; id < codes.length; id++) {
            if (codes[id] == OTHER || (codes[id] == CATALOG && hasRemnant())) {
                nodes.set(id);
            }
        }
        if (hasRemnant()) {
            inHalves(relationshipIds, (kernel, from, to) -> between(kernel, from, to, nodes, relationships));
        }
        return new Kept(database, nodes, relationships);
    }

    @FunctionalInterface
    private interface Scan {
        void run(KernelTransaction kernel, int from, int to);
    }

    private void inHalves(long ids, Scan scan) {
        Lanes.run((lane, failed) -> {
            try (Transaction transaction = database.beginTx()) {
                scan.run(((InternalTransaction) transaction).kernelTransaction(), (int) (ids * lane / Job.LANES), (int)
                        (ids * (lane + 1) / Job.LANES));
            }
        });
    }

    private void nodes(KernelTransaction kernel, int from, int to) {
        TokenRead tokens = kernel.tokenRead();
        int instance = tokens.nodeLabel(Names.INSTANCE);
        int catalog = tokens.nodeLabel(Names.CATALOG);
        int[] keys = Stream.of(Names.MODEL, Names.LOAD_ID, Names.STEP_ID, Names.IFC_TYPE, "name")
                .mapToInt(tokens::propertyKey)
                .toArray();
        Value name = Values.stringValue(leaving == null ? "" : leaving.name());
        Map<Value, Integer> known = new HashMap<>();
        Value[] found = new Value[keys.length];
        try (NodeCursor node = kernel.cursors().allocateNodeCursor(kernel.cursorContext());
                PropertyCursor properties =
                        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker())) {
            for (int id = from; id < to; id++) {
                kernel.dataRead().singleNode(id, node);
                if (!node.next()) {
                    continue;
                }
                codes[id] = OTHER;
                if (leaving == null) {
                    continue;
                }
                read(node, properties, keys, found);
                if (!found[1].equals(Values.longValue(leaving.loadId()))) {
                    continue;
                }
                if (found[0].equals(name)
                        && found[2] instanceof IntegralValue stepId
                        && stepId.longValue() >= 0
                        && node.hasLabel(instance)) {
                    codes[id] =
                            (char) known.computeIfAbsent(found[3], this::code).intValue();
                } else if (found[4].equals(name) && node.hasLabel(catalog)) {
                    codes[id] = CATALOG;
                }
            }
        }
    }

    /** Stops once it has the four properties that every instance has, which come first. */
    private static void read(NodeCursor node, PropertyCursor properties, int[] keys, Value[] found) {
        Arrays.fill(found, Values.NO_VALUE);
        node.properties(properties);
        for (int usual = 0; usual < 4 && properties.next(); ) {
            for (int i = 0; i < keys.length; i++) {
                if (properties.propertyKey() == keys[i]) {
                    found[i] = properties.propertyValue();
                    usual += i < 4 ? 1 : 0;
                }
            }
        }
    }

    /** Past the last code all entities share one, for which no relationship counts as the import's. */
    private synchronized int code(Value type) {
        String entity = type instanceof TextValue text && entities.size() < Character.MAX_VALUE - INSTANCE
                ? text.stringValue()
                : "";
        if (!entities.contains(entity)) {
            entities.add(entity);
        }
        return INSTANCE + entities.indexOf(entity);
    }

    private void relationships(
            KernelTransaction kernel, int from, int to, @Nullable Provenance provenance, BitSet all) {
        BitSet outside = new BitSet();
        BitSet touched = new BitSet();
        int[] keys = KEYS.stream().mapToInt(kernel.tokenRead()::propertyKey).toArray();
        MutableLongObjectMap<Provenance.Maker> makers = LongObjectMaps.mutable.empty();
        try (RelationshipScanCursor edge = kernel.cursors().allocateRelationshipScanCursor(kernel.cursorContext());
                PropertyCursor properties =
                        kernel.cursors().allocatePropertyCursor(kernel.cursorContext(), kernel.memoryTracker())) {
            for (int id = from; id < to; id++) {
                kernel.dataRead().singleRelationship(id, edge);
                if (!edge.next()) {
                    continue;
                }
                int start = (int) edge.sourceNodeReference();
                int end = (int) edge.targetNodeReference();
                if (codes[start] == OTHER && codes[end] == OTHER) {
                    outside.set(id);
                } else if (provenance != null) {
                    int flags = codes[start] < INSTANCE || codes[end] < INSTANCE ? ODD : flags(edge, properties, keys);
                    // Two codes of 16 bits, a type of 24, and the flags.
                    long kind = (long) codes[start] << 48 | (long) codes[end] << 32 | (long) edge.type() << 8 | flags;
                    if (flags != ODD && !makers.containsKey(kind)) {
                        makers.put(
                                kind,
                                provenance.of(kind(
                                        start, kernel.tokenRead().relationshipTypeGetName(edge.type()), end, flags)));
                    }
                    if (flags == ODD || makers.get(kind) != Provenance.Maker.IFCGRAPH) {
                        touched.set(start);
                        touched.set(end);
                    }
                }
            }
        }
        synchronized (this) {
            all.or(outside);
            remnant.or(touched);
        }
    }

    /** A bit for each of the {@link #KEYS}, and {@link #MARKED}; or just {@link #ODD} if the import writes no such properties. */
    private static int flags(RelationshipScanCursor edge, PropertyCursor properties, int[] keys) {
        int flags = 0;
        edge.properties(properties);
        while (properties.next()) {
            int key = 0;
            while (key < keys.length && keys[key] != properties.propertyKey()) {
                key++;
            }
            Value value = properties.propertyValue();
            if (key == keys.length
                    || (key == 0 && !(value instanceof IntegralValue))
                    || (key == 1 && !(value instanceof IntegralArray))) {
                return ODD;
            }
            flags |= 1 << key | ((key == 2 || key == 3) && value.equals(Values.TRUE) ? MARKED : 0);
        }
        return flags;
    }

    private Provenance.Kind kind(int start, String type, int end, int flags) {
        return new Provenance.Kind(
                entities.get(codes[start] - INSTANCE),
                type,
                entities.get(codes[end] - INSTANCE),
                IntStream.range(0, KEYS.size())
                        .filter(key -> (flags & 1 << key) != 0)
                        .mapToObj(KEYS::get)
                        .collect(Collectors.toSet()),
                (flags & MARKED) != 0,
                true);
    }

    private void between(KernelTransaction kernel, int from, int to, BitSet nodes, BitSet all) {
        BitSet found = new BitSet();
        try (RelationshipScanCursor edge = kernel.cursors().allocateRelationshipScanCursor(kernel.cursorContext())) {
            for (int id = from; id < to; id++) {
                kernel.dataRead().singleRelationship(id, edge);
                if (edge.next()
                        && nodes.get((int) edge.sourceNodeReference())
                        && nodes.get((int) edge.targetNodeReference())) {
                    found.set(id);
                }
            }
        }
        synchronized (this) {
            all.or(found);
        }
    }
}
