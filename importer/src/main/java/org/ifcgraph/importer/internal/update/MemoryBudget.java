package org.ifcgraph.importer.internal.update;

import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.internal.job.ValueSize;

/** What one update may hold in memory and in its transaction, in estimated bytes. */
final class MemoryBudget {
    static final int NODE = 600;
    static final int RELATIONSHIP = 400;

    /** Past this a local store is written anew in about the same time. */
    private static final long MOST = 400L << 20;

    /** A server's heap is not known, and it is shared. */
    private static final long MOST_ON_A_SERVER = 128L << 20;

    private long left;

    private MemoryBudget(long bytes) {
        this.left = bytes;
    }

    static MemoryBudget of(boolean embedded) {
        return new MemoryBudget(Math.min(Runtime.getRuntime().maxMemory() / 4, embedded ? MOST : MOST_ON_A_SERVER));
    }

    /** What is left, for one try at a transaction. */
    synchronized MemoryBudget rest() {
        return new MemoryBudget(left);
    }

    /** Declines if so much could not be spent. */
    synchronized void require(long bytes) {
        if (bytes > left) {
            throw Declined.tooLarge();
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
