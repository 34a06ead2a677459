package org.ifcgraph.importer.internal.mapping;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.function.BiConsumer;
import org.ifcgraph.cypher.shared.name.Names;
import org.jspecify.annotations.Nullable;

/** One instance as a node. */
public final class NodeRow {
    private final int node;
    private final long stepId;
    private final NodeKind kind;
    private @Nullable Object[] entries = new Object[4];
    private int size;

    NodeRow(int node, long stepId, NodeKind kind) {
        this.node = node;
        this.stepId = stepId;
        this.kind = kind;
    }

    void put(String key, Object value) {
        if (2 * size == entries.length) {
            entries = Arrays.copyOf(entries, 6 * size);
        }
        entries[2 * size] = key;
        entries[2 * size++ + 1] = value;
    }

    /** The node's number within its model: dense, from 0, in file order. */
    public int node() {
        return node;
    }

    public long stepId() {
        return stepId;
    }

    public NodeKind kind() {
        return kind;
    }

    /** Its STEP id or an attribute's value, as {@link #forEach} gives it. */
    public @Nullable Object get(String key) {
        for (int i = 0; i < size; i++) {
            if (key.equals(entries[2 * i])) {
                return entries[2 * i + 1];
            }
        }
        return key.equals(Names.STEP_ID) ? stepId : null;
    }

    /** Gives all the node's properties. A value is a String, Long, Double or Boolean, or an array of one such kind. */
    public void forEach(String model, long loadId, BiConsumer<String, Object> out) {
        out.accept(Names.STEP_ID, stepId);
        out.accept(Names.LOAD_ID, loadId);
        out.accept(Names.MODEL, model);
        out.accept(Names.IFC_TYPE, kind.ifcType());
        forEachAttribute(out);
    }

    /** Gives the properties that hold its attributes. */
    public void forEachAttribute(BiConsumer<String, Object> out) {
        for (int i = 0; i < size; i++) {
            out.accept((String) requireNonNull(entries[2 * i]), requireNonNull(entries[2 * i + 1]));
        }
    }
}
