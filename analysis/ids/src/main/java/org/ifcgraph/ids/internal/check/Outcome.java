package org.ifcgraph.ids.internal.check;

import java.util.Optional;
import java.util.function.Supplier;
import org.ifcgraph.ids.Specification;

/**
 * What one facet finds on one object, whatever its cardinality. The words are made only for a failure.
 *
 * @param forbidden whether the object has what the facet describes, so that it fails if the facet is prohibited
 * @param reason why it is not met
 */
record Outcome(State state, boolean forbidden, String reason, Supplier<Optional<String>> actual) {
    enum State {
        MET,
        /** There is nothing to check, which an optional facet allows. */
        ABSENT,
        WRONG
    }

    static Outcome met(Supplier<String> actual) {
        return new Outcome(State.MET, true, "", () -> Optional.of(actual.get()));
    }

    static Outcome absent(String reason) {
        return new Outcome(State.ABSENT, false, reason, Optional::empty);
    }

    static Outcome wrong(String reason, Supplier<String> actual) {
        return new Outcome(State.WRONG, false, reason, () -> Optional.of(actual.get()));
    }

    Outcome forbidding(boolean has) {
        return has == forbidden ? this : new Outcome(state, has, reason, actual);
    }

    boolean satisfies(Specification.Cardinality cardinality) {
        return switch (cardinality) {
            case REQUIRED -> state == State.MET;
            case OPTIONAL -> state != State.WRONG;
            case PROHIBITED -> !forbidden;
        };
    }
}
