package org.ifcgraph.importer.internal.job.engine;

import java.util.Optional;
import org.ifcgraph.engine.shared.EngineGraph;
import org.ifcgraph.importer.internal.island.Islands;
import org.ifcgraph.importer.internal.job.Job;
import org.ifcgraph.importer.internal.job.Pages;

/** Which jobs may write islands, which take no locks: those that have an engine to themselves. */
public final class JobIslands {
    /** What one transaction may take of the heap. */
    private static final long BYTES = 8 * Pages.BYTES;

    private JobIslands() {}

    public static Optional<Islands> of(Job job) {
        return job.isAlone() && job.graph() instanceof EngineGraph engine
                ? Islands.of(engine.database(), BYTES)
                : Optional.empty();
    }
}
