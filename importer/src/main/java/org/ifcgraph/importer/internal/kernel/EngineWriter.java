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

/** Writes rows straight to the kernel of an embedded database, with no Cypher in between. */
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
        TokenWrite tokens = kernel.tokenWrite();
        try {
            Write write = kernel.dataWrite();
            for (NodeRow row : rows) {
                MutableIntObjectMap<Value> properties = IntObjectMaps.mutable.empty();
                row.forEach(plan.name(), load, (key, value) -> properties.put(key(tokens, key), Values.of(value)));
                long id = write.nodeCreateWithLabels(labels(tokens, row.kind()));
                write.nodeApplyChanges(id, IntSets.immutable.empty(), IntSets.immutable.empty(), properties);
                ids[row.node()] = id;
            }
        } catch (KernelException e) {
            throw failed(e);
        }
        edges(inside, among);
    }

    @Override
    public void edges(Graph inside, Edges edges) {
        KernelTransaction kernel = kernel(inside);
        TokenWrite tokens = kernel.tokenWrite();
        try {
            Write write = kernel.dataWrite();
            int inverse = key(tokens, Names.INVERSE);
            for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
                EdgeKind kind = plan.mapping().edgeKind(edge.kind());
                long forward = write.relationshipCreate(ids[edge.from()], type(tokens, kind.type()), ids[edge.to()]);
                String key = edge.key();
                if (key != null) {
                    write.relationshipSetProperty(forward, key(tokens, key), Values.of(edge.value()));
                }
                for (String type : kind.inverses()) {
                    long back = write.relationshipCreate(ids[edge.to()], type(tokens, type), ids[edge.from()]);
                    write.relationshipSetProperty(back, inverse, Values.TRUE);
                }
            }
        } catch (EntityNotFoundException e) {
            throw BatchLoader.disturbed(plan.name());
        } catch (KernelException e) {
            throw failed(e);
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
