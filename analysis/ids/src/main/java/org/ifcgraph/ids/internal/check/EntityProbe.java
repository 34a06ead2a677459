package org.ifcgraph.ids.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** The entity must match exactly: a subtype does not. */
final class EntityProbe extends Probe {
    private final Filter name;
    private final @Nullable Filter predefinedType;
    private final Function<Entity, List<String>> possibleNames;

    EntityProbe(Filter name, @Nullable Filter predefinedType, Function<Entity, List<String>> possibleNames) {
        this.name = name;
        this.predefinedType = predefinedType;
        this.possibleNames = possibleNames;
    }

    @Override
    boolean suits(Entity entity) {
        return name.acceptsAny(possibleNames.apply(entity));
    }

    @Override
    boolean holdsFor(Entity entity) {
        return predefinedType == null
                && name.accepts(possibleNames.apply(entity).get(0));
    }

    boolean accepts(Kind kind) {
        return name.acceptsAny(kind.names())
                && (predefinedType == null || predefinedType.acceptsAny(kind.predefinedTypes()));
    }

    @Override
    Outcome look(Subject subject) {
        Kind kind = subject.kind();
        if (accepts(kind)) {
            return Outcome.met(kind::text);
        }
        if (!name.acceptsAny(kind.names())) {
            return new Outcome(Outcome.State.ABSENT, false, "It is of another entity", () -> Optional.of(kind.text()));
        }
        return Outcome.wrong(
                kind.predefinedTypes().isEmpty() ? "It has no predefined type" : "It has another predefined type",
                kind::text);
    }
}
