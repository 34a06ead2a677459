package org.ifcgraph.ids.internal.check;

import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** A facet at work in one check. Specifications that have the same facet share one, and it looks at an object once. */
abstract class Probe {
    private @Nullable Subject last;
    private @Nullable Outcome outcome;

    abstract Outcome look(Subject subject);

    /** Whether an instance of exactly this entity can meet it. Those of other entities are not read for it. */
    abstract boolean suits(Entity entity);

    /** Whether every instance of this entity meets it, so that none need be looked at. */
    boolean holdsFor(Entity entity) {
        return false;
    }

    final Outcome on(Subject subject) {
        if (outcome == null || last != subject) {
            outcome = look(subject);
            last = subject;
        }
        return outcome;
    }

    static boolean isObjectOrType(Entity entity) {
        return entity.isA("IfcObjectDefinition") || entity.isA("IfcObject") || entity.isA("IfcTypeObject");
    }

    /** What can have properties and classifications. */
    static boolean isDescribable(Entity entity) {
        return isObjectOrType(entity)
                || entity.isA("IfcMaterial")
                || entity.isA("IfcMaterialDefinition")
                || entity.isA("IfcProfileDef");
    }
}
