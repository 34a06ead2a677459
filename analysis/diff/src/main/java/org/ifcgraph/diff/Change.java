package org.ifcgraph.diff;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Ref;

/**
 * An object or a type that differs.
 *
 * @param before it in the old revision, unless it was added
 * @param after it in the new revision, unless it was removed
 * @param storey the storey that it is, or is on, or else was on
 * @param details what changed; none if it was added or removed
 */
public record Change(Optional<Ref> before, Optional<Ref> after, Optional<Ref> storey, List<Detail> details) {
    /** What happened to an object. */
    public enum Kind {
        ADDED,
        REMOVED,
        CHANGED
    }

    /** Copies the details. */
    public Change {
        if (before.isEmpty() && after.isEmpty()) {
            throw new IllegalArgumentException("A change needs an object in one of the revisions");
        }
        details = List.copyOf(details);
    }

    /** What happened to it. */
    public Kind kind() {
        return before.isEmpty() ? Kind.ADDED : after.isEmpty() ? Kind.REMOVED : Kind.CHANGED;
    }

    /** The object as it is, or as it was if it was removed. */
    public Ref object() {
        return after.or(() -> before).orElseThrow();
    }
}
