package org.ifcgraph.instances.shared;

import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.cypher.shared.format.StoredSource;
import org.ifcgraph.cypher.shared.statement.InsideTransaction;

/**
 * A {@link ModelSource} that is not in a database. The static method {@link #open(ModelSource)} opens any kind of
 * source.
 */
public interface Openable extends ModelSource {

    /** May be called many times, from any thread. The caller closes the result. */
    Instances open();

    static Instances open(ModelSource source) {
        if (source instanceof StoredSource stored) {
            return StoredInstances.open(stored);
        }
        if (source instanceof Openable ours) {
            return ours.open();
        }
        throw new IllegalArgumentException("A ModelSource must come from one of ifcgraph's factories");
    }

    /**
     * Whether several threads may open the source at the same time. A source inside a transaction is limited to one
     * thread.
     */
    static boolean isShareable(ModelSource source) {
        return !(source instanceof StoredSource stored && stored.graph() instanceof InsideTransaction);
    }
}
