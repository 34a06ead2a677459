package org.ifcgraph.ids.internal.check;

import java.util.Set;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** One name or category among its materials must match. */
final class MaterialProbe extends Probe {
    private static final Outcome NONE = Outcome.absent("It has no material");

    private final @Nullable Filter value;

    MaterialProbe(@Nullable Filter value) {
        this.value = value;
    }

    @Override
    boolean suits(Entity entity) {
        return isObjectOrType(entity);
    }

    @Override
    Outcome look(Subject subject) {
        Set<String> words = subject.materials().words();
        if (!subject.materials().any()) {
            return NONE;
        }
        return value == null || value.acceptsAny(words)
                ? Outcome.met(() -> Values.list(words))
                : Outcome.wrong("It has other materials", () -> Values.list(words));
    }
}
