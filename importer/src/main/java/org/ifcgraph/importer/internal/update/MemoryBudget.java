package org.ifcgraph.importer.internal.update;

import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.job.ValueSize;

/** What one update may hold in memory and in its transaction, in estimated bytes. */
final class MemoryBudget {
    static final int NODE = 600;
    static final int RELATIONSHIP = 400;

    private long left;

    private MemoryBudget(long bytes) {
        this.left = bytes;
    }

    /** A quarter of the heap, or the database's limit if that is less. */
    static MemoryBudget upTo(long limit) {
        return new MemoryBudget(Math.min(Runtime.getRuntime().maxMemory() / 4, limit));
    }

    /** What is left, for one try at a transaction. */
    synchronized MemoryBudget rest() {
        return new MemoryBudget(left);
    }

    /** Declines if so much could not be spent. */
    synchronized void require(long bytes) {
        if (bytes > left) {
            throw UpdateAborted.tooLarge();
        }
    }

    synchronized void spend(long bytes) {
        require(bytes);
        left -= bytes;
    }

    /** The relationships that start at so many nodes of a model, on average. */
    static long ofRelationships(long nodes, Model model) {
        double each = (model.forwardEdges() + model.inverseEdges()) / (double) Math.max(1, model.instances());
        return (long) (RELATIONSHIP * each * nodes);
    }

    static long of(Map<String, Object> properties) {
        long bytes = 0;
        for (Object value : properties.values()) {
            bytes += of(value);
        }
        return bytes;
    }

    /** A transaction holds a value, its records, and the command that logs them. */
    static long of(Object value) {
        return 3 * ValueSize.of(value);
    }
}
