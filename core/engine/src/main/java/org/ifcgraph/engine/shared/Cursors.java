package org.ifcgraph.engine.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.cypher.shared.name.Names;
import org.ifcgraph.instances.shared.ArrayView;
import org.ifcgraph.instances.shared.NodeReader;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Transaction;
import org.neo4j.internal.kernel.api.NodeCursor;
import org.neo4j.internal.kernel.api.PropertyCursor;
import org.neo4j.internal.kernel.api.RelationshipTraversalCursor;
import org.neo4j.kernel.api.KernelTransaction;
import org.neo4j.storageengine.api.RelationshipSelection;
import org.neo4j.values.storable.IntegralValue;
import org.neo4j.values.storable.TextValue;
import org.neo4j.values.storable.Value;
import org.neo4j.values.storable.Values;

/** One thread's reading of a load's nodes and references on the kernel. */
public final class Cursors implements AutoCloseable {
    private final KernelCursors cursors;
    private final KernelTransaction kernel;
    private final Value model;
    private final long load;
    private final int modelKey;
    private final int loadKey;
    private final int stepKey;
    private final int positionKey;
    private final int positionsKey;
    private @Nullable String[] keys = new String[256];

    public Cursors(Transaction transaction, Model model) {
        this(KernelCursors.in(transaction), model.name(), model.loadId());
    }

    /** It closes the cursors with itself. */
    public Cursors(KernelCursors cursors, String model, long load) {
        this.cursors = cursors;
        this.kernel = cursors.kernel();
        this.model = Values.utf8Value(model.getBytes(UTF_8));
        this.load = load;
        this.modelKey = kernel.tokenRead().propertyKey(Names.MODEL);
        this.loadKey = kernel.tokenRead().propertyKey(Names.LOAD_ID);
        this.stepKey = kernel.tokenRead().propertyKey(Names.STEP_ID);
        this.positionKey = kernel.tokenRead().propertyKey(Names.POSITION);
        this.positionsKey = kernel.tokenRead().propertyKey(Names.POSITIONS);
    }

    public KernelTransaction kernel() {
        return kernel;
    }

    /** The cursor at a node, or null if there is no such node. */
    public @Nullable NodeCursor at(long id) {
        return cursors.node(id);
    }

    /** The cursor before the first of some of a node's relationships. */
    public RelationshipTraversalCursor edges(NodeCursor node, RelationshipSelection which) {
        return cursors.relationships(node, which);
    }

    public String key(int token) {
        if (token >= keys.length) {
            keys = Arrays.copyOf(keys, 2 * token);
        }
        String key = keys[token];
        if (key == null) {
            String name = kernel.tokenRead().propertyKeyGetName(token);
            // An empty name stands for a shortcut's, which is of no use to a reader of instances.
            key = name.contains(".") ? "" : name.intern();
            keys[token] = key;
        }
        return key;
    }

    /** A node's properties but for its shortcuts, with arrays as lists. Null unless it is one of the model's. */
    public @Nullable Map<String, Object> instance(long id) {
        NodeCursor other = cursors.otherNode(id);
        if (other == null) {
            return null;
        }
        Map<String, Object> found = new HashMap<>();
        int marks = 0;
        for (PropertyCursor property = cursors.properties(other); property.next(); ) {
            int token = property.propertyKey();
            if (token == modelKey || token == loadKey) {
                marks += isOurs(token, property.propertyValue()) ? 1 : 0;
            } else if (!key(token).isEmpty()) {
                found.put(key(token), ArrayView.of(property.propertyValue().asObject()));
            }
        }
        return marks == 2 ? found : null;
    }

    /** A node's STEP id, or -1 unless it is one of the model's. */
    public long stepId(long id) {
        NodeCursor other = cursors.otherNode(id);
        long stepId = -1;
        int marks = 0;
        if (other != null) {
            for (PropertyCursor property = cursors.properties(other); marks < 3 && property.next(); ) {
                int token = property.propertyKey();
                if (token == stepKey && property.propertyValue() instanceof IntegralValue number) {
                    stepId = number.longValue();
                    marks++;
                } else if ((token == modelKey || token == loadKey) && isOurs(token, property.propertyValue())) {
                    marks++;
                }
            }
        }
        return marks == 3 ? stepId : -1;
    }

    /** Whether a value of {@code model} or {@code loadId} is the model's. */
    public boolean isOurs(int key, Value value) {
        return key == modelKey
                ? value instanceof TextValue && model.equals(value)
                : key == loadKey && value instanceof IntegralValue number && number.longValue() == load;
    }

    /** The place of the reference that a cursor is at, or null if it is an inverse. */
    public @Nullable List<Long> place(RelationshipTraversalCursor edge) {
        List<Long> place = List.of();
        for (PropertyCursor property = cursors.properties(edge); property.next(); ) {
            if (property.propertyKey() == positionKey || property.propertyKey() == positionsKey) {
                place = NodeReader.place(ArrayView.of(property.propertyValue().asObject()));
            } else if (key(property.propertyKey()).equals(Names.INVERSE)) {
                return null;
            }
        }
        return place;
    }

    @Override
    public void close() {
        cursors.close();
    }
}
