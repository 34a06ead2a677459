package org.ifcgraph.resolver.internal.run;

import java.util.List;
import org.ifcgraph.resolver.Root;
import org.ifcgraph.resolver.Value;

/** One root's values, with the details that checks and schedules need. */
public record RootValues(Root root, List<Found> found) {

    /**
     * One value.
     *
     * @param owner for a plain value, the STEP id of the instance that holds it, else -1
     *
     */
    public record Found(Value value, long owner) {}

    public List<Value> values() {
        return found.stream().map(Found::value).toList();
    }
}
