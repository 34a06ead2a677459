package org.ifcgraph.shared;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/** Takes over the outcome of another thread's work. */
public final class Futures {
    private Futures() {}

    /** Waits for the result, or throws what the work threw, as if it had run on this thread. */
    public static <T> T await(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
