package org.ifcgraph.importer.internal.island;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.ifcgraph.engine.shared.KernelCursors;
import org.neo4j.common.EntityType;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.internal.kernel.api.SchemaRead;
import org.neo4j.internal.schema.SchemaDescriptor;

/** Tells the islands that none of the kernel's checks could refuse: constraints, the size of index keys, and memory. */
final class Admission {
    /** A range index takes keys of about 8 kB, and a value takes at most twice there what it takes on the heap. */
    private static final long KEY_BYTES = 3_000;

    private final BitSet constrainedLabels = new BitSet();
    private final BitSet constrainedTypes = new BitSet();
    private final BitSet indexedKeys = new BitSet();
    private final long bytes;

    private Admission(long bytes) {
        this.bytes = bytes;
    }

    static Admission of(GraphDatabaseService database, long bytes) {
        Admission admission = new Admission(bytes);
        try (KernelCursors cursors = KernelCursors.begin(database)) {
            SchemaRead schema = cursors.kernel().schemaRead();
            schema.constraintsGetAll().forEachRemaining(constraint -> admission.constrain(constraint.schema()));
            schema.indexesGetAll().forEachRemaining(index -> {
                Arrays.stream(index.schema().getPropertyIds()).forEach(admission.indexedKeys::set);
                if (index.isUnique()) {
                    admission.constrain(index.schema());
                }
            });
        }
        return admission;
    }

    private void constrain(SchemaDescriptor schema) {
        BitSet tokens = schema.entityType() == EntityType.NODE ? constrainedLabels : constrainedTypes;
        Arrays.stream(schema.getEntityTokenIds()).forEach(tokens::set);
    }

    boolean isIndexed(int key) {
        return indexedKeys.get(key);
    }

    boolean admits(Island island) {
        long left = bytes;
        for (Island.Node node : island.nodes()) {
            for (int label : node.labels()) {
                if (constrainedLabels.get(label)) {
                    return false;
                }
            }
            left = less(left, node.properties());
        }
        for (Island.Link link : island.links()) {
            if (constrainedTypes.get(link.type())) {
                return false;
            }
            left = less(left, link.properties());
        }
        return left >= 0;
    }

    /** The bytes that are left after an entity. None are, if an index may refuse it. */
    private long less(long left, List<Island.Property> properties) {
        long all = Records.BYTES;
        long indexed = 0;
        for (Island.Property property : properties) {
            long size = property.value().estimatedHeapUsage();
            all += Records.BYTES / 2 + size;
            indexed += isIndexed(property.key()) ? size : 0;
        }
        return indexed > KEY_BYTES ? -1 : left - all;
    }
}
