package org.ifcgraph.ids.internal.check;

import java.util.List;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** One reference must match both the system and the value. It also goes by the codes that it stands under. */
final class ClassificationProbe extends Probe {
    private static final Outcome NONE = Outcome.absent("It has no classification");

    private final @Nullable Filter system;
    private final @Nullable Filter value;

    ClassificationProbe(@Nullable Filter system, @Nullable Filter value) {
        this.system = system;
        this.value = value;
    }

    @Override
    boolean suits(Entity entity) {
        return isDescribable(entity);
    }

    @Override
    Outcome look(Subject subject) {
        List<Subject.Classed> all = subject.classifications();
        boolean inSystem = false;
        for (Subject.Classed classed : all) {
            if (system == null || classed.system().filter(system::accepts).isPresent()) {
                inSystem = true;
                if (value == null || value.acceptsAny(classed.codes())) {
                    return Outcome.met(classed::text);
                }
            }
        }
        return all.isEmpty()
                ? NONE
                : Outcome.wrong(
                        inSystem ? "It has another code" : "It is classified only in other systems",
                        () -> Values.list(
                                all.stream().map(Subject.Classed::text).toList()));
    }
}
