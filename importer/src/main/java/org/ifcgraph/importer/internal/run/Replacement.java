package org.ifcgraph.importer.internal.run;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.importer.ReplaceReport;
import org.ifcgraph.importer.internal.mapping.Pass;

/** How a model was replaced. */
public record Replacement(
        Way way,
        Optional<String> reason,
        long added,
        long changed,
        long removed,
        List<Lost> lost,
        boolean lostIsComplete)
        implements ReplaceReport {
    /** Every node of the old model went, and every node of the new one was written. */
    public static Replacement ofAll(Way way, Model old, Pass.Outcome written, List<Lost> lost) {
        return new Replacement(way, Optional.empty(), written.instances(), 0, old.instances(), lost, false);
    }

    Replacement because(String why) {
        return way == Way.CHANGES
                ? this
                : new Replacement(way, Optional.of(why), added, changed, removed, lost, lostIsComplete);
    }
}
