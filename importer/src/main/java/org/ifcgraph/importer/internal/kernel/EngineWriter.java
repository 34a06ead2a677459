package org.ifcgraph.importer.internal.kernel;

import static org.ifcgraph.engine.shared.KernelCursors.failed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.collections.api.map.primitive.MutableIntObjectMap;
import org.eclipse.collections.impl.factory.primitive.IntObjectMaps;
import org.eclipse.collections.impl.factory.primitive.IntSets;
import org.ifcgraph.cypher.Graph;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.engine.shared.EngineTransaction;
import org.ifcgraph.importer.internal.batch.BatchLoader;
import org.ifcgraph.importer.internal.batch.RowWriter;
import org.ifcgraph.importer.internal.island.Island;
import org.ifcgraph.importer.internal.island.Islands;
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

/** Writes rows straight to the kernel of an embedded database, with no Cypher in between, or as islands where it may. */
public final class EngineWriter implements RowWriter {
    private final ModelPlan plan;
    private final long load;
    private final Optional<Islands> islands;
    private final long[] ids;
    private final Map<Integer, int[]> labels = new ConcurrentHashMap<>();
    private final Map<String, Integer> keys = new ConcurrentHashMap<>();
    private final Map<String, Integer> types = new ConcurrentHashMap<>();

    public EngineWriter(ModelPlan plan, long load, Optional<Islands> islands) {
        this.plan = plan;
        this.load = load;
        this.islands = islands;
        this.ids = new long[plan.mapping().nodeCount()];
    }

    @Override
    public void nodes(Graph inside, List<NodeRow> rows, Edges among) {
        KernelTransaction kernel = kernel(inside);
        int first = rows.get(0).node();
        try {
            Island island = new Island(nodes(kernel.tokenWrite(), rows), links(kernel.tokenWrite(), among, first));
            Optional<long[]> created = islands.flatMap(all -> all.create(island));
            long[] made = created.isPresent() ? created.get() : create(kernel.dataWrite(), island);
            System.arraycopy(made, 0, ids, first, made.length);
        } catch (KernelException e) {
            throw failed(e);
        }
    }

    @Override
    public void edges(Graph inside, Edges edges) {
        KernelTransaction kernel = kernel(inside);
        try {
            create(kernel.dataWrite(), links(kernel.tokenWrite(), edges, 0), ids);
        } catch (EntityNotFoundException e) {
            throw BatchLoader.disturbed(plan.name());
        } catch (KernelException e) {
            throw failed(e);
        }
    }

    private List<Island.Node> nodes(TokenWrite tokens, List<NodeRow> rows) throws KernelException {
        List<Island.Node> nodes = new ArrayList<>(rows.size());
        for (NodeRow row : rows) {
            List<Island.Property> properties = new ArrayList<>();
            row.forEach(
                    plan.name(),
                    load,
                    (key, value) -> properties.add(new Island.Property(key(tokens, key), Values.of(value))));
            nodes.add(new Island.Node(labels(tokens, row.kind()), properties));
        }
        return nodes;
    }

    /** The references and their inverses, with the nodes counted from the one that has the number {@code first}. */
    private List<Island.Link> links(TokenWrite tokens, Edges edges, int first) throws KernelException {
        List<Island.Property> inverse = List.of(new Island.Property(key(tokens, Names.INVERSE), Values.TRUE));
        List<Island.Link> links = new ArrayList<>();
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            EdgeKind kind = plan.mapping().edgeKind(edge.kind());
            String key = edge.key();
            List<Island.Property> place =
                    key == null ? List.of() : List.of(new Island.Property(key(tokens, key), Values.of(edge.value())));
            links.add(new Island.Link(edge.from() - first, type(tokens, kind.type()), edge.to() - first, place));
            for (String type : kind.inverses()) {
                links.add(new Island.Link(edge.to() - first, type(tokens, type), edge.from() - first, inverse));
            }
        }
        return links;
    }

    private static long[] create(Write write, Island island) throws KernelException {
        long[] ids = new long[island.nodes().size()];
        for (int at = 0; at < ids.length; at++) {
            Island.Node node = island.nodes().get(at);
            MutableIntObjectMap<Value> properties = IntObjectMaps.mutable.empty();
            node.properties().forEach(property -> properties.put(property.key(), property.value()));
            ids[at] = write.nodeCreateWithLabels(node.labels());
            write.nodeApplyChanges(ids[at], IntSets.immutable.empty(), IntSets.immutable.empty(), properties);
        }
        create(write, island.links(), ids);
        return ids;
    }

    private static void create(Write write, List<Island.Link> links, long[] ids) throws KernelException {
        for (Island.Link link : links) {
            long id = write.relationshipCreate(ids[link.from()], link.type(), ids[link.to()]);
            for (Island.Property property : link.properties()) {
                write.relationshipSetProperty(id, property.key(), property.value());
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
