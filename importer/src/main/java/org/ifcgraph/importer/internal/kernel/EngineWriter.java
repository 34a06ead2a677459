package org.ifcgraph.importer.internal.kernel;

import static org.ifcgraph.engine.shared.KernelCursors.failed;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.factory.primitive.IntObjectMaps;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.mapping.EdgeKind;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.ifcgraph.importer.internal.mapping.NodeKind;
import org.ifcgraph.importer.internal.mapping.NodeRow;
import org.ifcgraph.importer.internal.run.ModelPlan;
import org.neo4j.exceptions.KernelException;
import org.neo4j.internal.kernel.api.TokenWrite;
import org.neo4j.internal.kernel.api.Write;
import org.neo4j.internal.kernel.api.exceptions.EntityNotFoundException;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.kernel.impl.coreapi.InternalTransaction;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** Writes rows through the kernel API of an embedded database, which avoids the cost of Cypher. */
public final class EngineWriter implements RowWriter {
    private final ModelPlan plan;
    private final long load;

    private final long[] ids;
    private final Map<Integer, int[]> labels = new ConcurrentHashMap<>();
    private final Map<String, Integer> keys = new ConcurrentHashMap<>();
    private final Map<String, Integer> types = new ConcurrentHashMap<>();

    public EngineWriter(ModelPlan plan, long load) {
        this.plan = plan;
        this.load = load;

        this.ids = new long[plan.mapping().nodeCount()];
    }

    @Override
    public void nodes(Graph inside, List<NodeRow> rows, Edges among) {
        KernelTransaction kernel = kernel(inside);
        try {
            for (NodeRow row : rows) {
                ids[row.node()] = createNode(kernel, row);
            }
            createReferences(kernel, among);
        } catch (KernelException e) {
            throw failed(e);
        }
    }

    @Override
    public void edges(Graph inside, Edges edges) {
        KernelTransaction kernel = kernel(inside);
        try {
            createReferences(kernel, edges);
        } catch (EntityNotFoundException e) {
            throw BatchLoader.disturbed(plan.name());
        } catch (KernelException e) {
            throw failed(e);
        }
    }

    private long createNode(KernelTransaction kernel, NodeRow row) throws KernelException {
        TokenWrite tokens = kernel.tokenWrite();
        MutableIntObjectMap<Value> properties = IntObjectMaps.mutable.empty();
        row.forEach(plan.name(), load, (key, value) -> properties.put(key(tokens, key), Values.of(value)));
        long id = kernel.dataWrite().nodeCreateWithLabels(labels(tokens, row.kind()));
        kernel.dataWrite().nodeApplyChanges(id, IntSets.immutable.empty(), IntSets.immutable.empty(), properties);
        return id;
    }

    /** Creates a relationship for each reference, and one for each of its inverses. */
    private void createReferences(KernelTransaction kernel, Edges edges) throws KernelException {
        TokenWrite tokens = kernel.tokenWrite();
        Write write = kernel.dataWrite();
        int inverseKey = key(tokens, Names.INVERSE);
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            EdgeKind kind = plan.mapping().edgeKind(edge.kind());
            long forward = write.relationshipCreate(ids[edge.from()], type(tokens, kind.type()), ids[edge.to()]);
            String positionKey = edge.key();
            if (positionKey != null) {
                write.relationshipSetProperty(forward, key(tokens, positionKey), Values.of(edge.value()));
            }
            for (String type : kind.inverses()) {
                long inverse = write.relationshipCreate(ids[edge.to()], type(tokens, type), ids[edge.from()]);
                write.relationshipSetProperty(inverse, inverseKey, Values.TRUE);
            }
        }
    }

    public static InternalTransaction transaction(Graph inside) {
        return (InternalTransaction) ((EngineTransaction) inside).engine();
    }

    private static KernelTransaction kernel(Graph inside) {
        return transaction(inside).kernelTransaction();
    }

    private int[] labels(TokenWrite tokens, NodeKind kind) throws KernelException {
        int[] known = labels.get(kind.code());
        if (known == null) {
            known = new int[kind.labels().size()];
            tokens.labelGetOrCreateForNames(kind.labels().toArray(String[]::new), known);
            Arrays.sort(known);
            labels.put(kind.code(), known);
        }
        return known;
    }

    private int key(TokenWrite tokens, String name) {
        Integer known = keys.get(name);
        if (known == null) {
            try {
                known = tokens.propertyKeyGetOrCreateForName(name);
            } catch (KernelException e) {
                throw failed(e);
            }
            keys.put(name, known);
        }
        return known;
    }

    private int type(TokenWrite tokens, String name) throws KernelException {
        Integer known = types.get(name);
        if (known == null) {
            known = tokens.relationshipTypeGetOrCreateForName(name);
            types.put(name, known);
        }
        return known;
    }
}
