package org.ifcgraph.objects;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The instances that a {@link Selection} found in some models. Immutable. */
public final class Selected {
    private final Map<String, long[]> stepIds;
    private final List<String> warnings;
    private final String reason;

    Selected(Map<String, long[]> stepIds, List<String> warnings, String reasonIfEmpty) {
        this.stepIds = Map.copyOf(stepIds);
        this.warnings = List.copyOf(warnings);
        this.reason = reasonIfEmpty;
    }

    /** The STEP ids of the instances in the model of that name, in ascending order and each once. */
    public long[] stepIds(String model) {
        return stepIds.getOrDefault(model, new long[0]).clone();
    }

    /** The number of instances in all the models. */
    public long size() {
        return stepIds.values().stream().mapToLong(ids -> ids.length).sum();
    }

    /** If nothing was found in any model, the reason, in whole sentences for the user. */
    public Optional<String> whyEmpty() {
        return size() == 0 ? Optional.of(reason) : Optional.empty();
    }

    /** What may make the result incomplete, such as a model that lacks the shortcuts which the statement uses. */
    public List<String> warnings() {
        return warnings;
    }
}
