package org.ifcgraph.diff;

import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.objects.Ref;

/**
 * A storey that moved or turned, and took objects with it.
 *
 * @param storey it in the new revision
 * @param details how its placement changed
 * @param objects how many objects kept their place on it
 */
public record StoreyMove(Ref storey, List<Detail> details, long objects) {
    /** Copies the details. */
    public StoreyMove {
        details = List.copyOf(details);
    }

    /** Such as {@code Storey Roof moved 0.3 m, and 12 objects with it.} */
    @Override
    public String toString() {
        return "Storey " + storey.label() + " "
                + details.stream().map(Detail::name).collect(Collectors.joining(" and ")) + ", and " + objects
                + (objects == 1 ? " object" : " objects") + " with it.";
    }
}
