package org.ifcgraph.importer.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ifcgraph.cypher.DatabaseException;

/** The outcome of trying one of the ways that {@link WriteStrategy} lists. */
public sealed interface Attempt<T> {
    record Done<T>(T result) implements Attempt<T> {}

    /**
     * The way does not work here, and has changed nothing.
     *
     * @param reason a clause that can follow "because"
     * @param refusal the database's own error, if there was one
     */
    record Declined<T>(String reason, Optional<DatabaseException> refusal) implements Attempt<T> {
        public Declined(String reason) {
            this(reason, Optional.empty());
        }
    }

    /**
     * The result of the way that worked.
     *
     * @param reason why the first way declined, or else why it was chosen
     */
    record Success<T>(T result, String reason) {}

    /** Tries each step until one works. All of them can decline only if a constraint rules out {@code IN_PLACE}. */
    static <T> Success<T> inOrder(List<WriteStrategy.Step> steps, Function<WriteStrategy.Way, Attempt<T>> attempt) {
        List<Declined<T>> declined = new ArrayList<>();
        for (WriteStrategy.Step step : steps) {
            Attempt<T> outcome = attempt.apply(step.way());
            if (outcome instanceof Done<T> done) {
                return new Success<>(
                        done.result(),
                        declined.isEmpty() ? step.reason() : declined.get(0).reason());
            }
            declined.add((Declined<T>) outcome);
        }
        Declined<T> refused = declined.stream()
                .filter(each -> each.refusal().isPresent())
                .findFirst()
                .orElseThrow();
        DatabaseException refusal = refused.refusal().orElseThrow();
        throw new DatabaseException(
                "The model cannot be replaced, because " + refused.reason() + ", and "
                        + declined.get(declined.size() - 1).reason()
                        + ". Drop the constraint, replace the model, and create the constraint again. "
                        + refusal.getMessage(),
                refusal.code(),
                refusal);
    }
}
