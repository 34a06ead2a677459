package org.ifcgraph.clash.internal;

import java.util.Optional;
import java.util.Set;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.objects.Selected;

/**
 * Which pairs a test compares.
 *
 * @param sideA empty for all physical elements
 * @param within whether elements of one model are compared with each other
 */
public record Scope(Optional<Selected> sideA, Optional<Selected> sideB, boolean within, Set<Set<Item>> ignored) {

    /** Whether the test compares two elements, with the first on side a. */
    boolean compares(Element a, Element b) {
        if (!a.onSideA() || !b.onSideB()) {
            return false;
        }
        boolean sameModel = a.model() == b.model();
        if (sameModel
                && (!within
                        || a.whole().equals(b.whole())
                        || a.hosts().contains(b.whole())
                        || b.hosts().contains(a.whole()))) {
            return false;
        }
        return ignored.isEmpty()
                || a.lineage().stream()
                        .noneMatch(one -> b.lineage().stream().anyMatch(other -> ignored.contains(Set.of(one, other))));
    }
}
