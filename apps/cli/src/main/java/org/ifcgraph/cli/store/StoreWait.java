package org.ifcgraph.cli.store;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ifcgraph.IfcGraphException;

/**
 * How long a command waits for a store that another process holds.
 *
 * @param say hears once that it waits
 */
public record StoreWait(Duration limit, Consumer<String> say) {
    private static final long PAUSE_MILLIS = 50;

    public StoreWait atMost(Duration other) {
        return other.compareTo(limit) < 0 ? new StoreWait(other, say) : this;
    }

    /**
     * Repeats an attempt until it gives something.
     *
     * @param remark a sentence on the holder for the error, or nothing
     */
    public <T> T until(Path home, Supplier<Optional<T>> attempt, Supplier<Optional<String>> remark) {
        long start = System.nanoTime();
        String inUse = "The store " + home + " is in use by another process";
        for (boolean first = true; ; first = false) {
            Optional<T> got = attempt.get();
            if (got.isPresent()) {
                return got.get();
            }
            if (Duration.ofNanos(System.nanoTime() - start).compareTo(limit) >= 0) {
                throw new IfcGraphException(inUse
                        + (limit.isZero() ? ". " : ", and still was after " + limit.toSeconds() + " s. ")
                        + remark.get().orElse("Try again when that has ended, or give --wait more seconds."));
            }
            if (first) {
                say.accept(inUse + ". Waiting up to " + limit.toSeconds() + " s, as --wait says.");
            }
            try {
                Thread.sleep(PAUSE_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IfcGraphException("Interrupted.", e);
            }
        }
    }
}
