package org.ifcgraph.ids.internal.check;

import java.util.Set;
import org.ifcgraph.schema.Entity;

/** One of the wholes above it must match. */
final class PartOfProbe extends Probe {
    private final EntityProbe whole;
    private final Wholes wholes;
    private final Outcome none;
    private final String other;

    PartOfProbe(EntityProbe whole, Wholes wholes, String noun) {
        this.whole = whole;
        this.wholes = wholes;
        this.none = Outcome.absent("It has no " + noun);
        this.other = "Its " + noun + " is of another kind";
    }

    @Override
    boolean suits(Entity entity) {
        return isObjectOrType(entity);
    }

    @Override
    Outcome look(Subject subject) {
        Set<Kind> kinds = subject.wholes(wholes);
        for (Kind kind : kinds) {
            if (whole.accepts(kind)) {
                return Outcome.met(kind::text);
            }
        }
        return kinds.isEmpty()
                ? none
                : Outcome.wrong(
                        other, () -> Values.list(kinds.stream().map(Kind::text).toList()));
    }
}
