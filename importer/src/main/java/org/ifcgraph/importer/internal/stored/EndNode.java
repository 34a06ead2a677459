package org.ifcgraph.importer.internal.stored;

import java.util.Objects;
import org.ifcgraph.importer.internal.step.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a node at the end of a relationship.
 *
 * @param stepId -1 if it has none
 * @param ifcType empty if it has none
 * @param label any of its labels, for a node that is no instance
 */
public record EndNode(
        String id,
        Role role,
        long stepId,
        String ifcType,
        @Nullable Object globalId,
        String label) {
    /** What a node is to one load. */
    public enum Role {
        INSTANCE,
        CATALOG,
        /** An instance of another model. */
        FOREIGN,
        OTHER
    }

    public boolean isInstance() {
        return role == Role.INSTANCE;
    }

    @Override
    public String toString() {
        String text = ifcType.isEmpty()
                ? ":" + label + " " + id
                : ifcType + " #" + stepId + " " + Objects.toString(globalId, "");
        return "(" + Warnings.excerpt(text.strip()) + ")";
    }
}
