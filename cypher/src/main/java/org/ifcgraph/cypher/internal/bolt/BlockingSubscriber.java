package org.ifcgraph.cypher.internal.bolt;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.exceptions.ServiceUnavailableException;

/** Waits for one step of the driver's reactive API, and fails as its blocking API would. */
final class BlockingSubscriber<T> implements Flow.Subscriber<T> {
    private final CompletableFuture<@Nullable T> outcome = new CompletableFuture<>();
    private @Nullable T item;

    private BlockingSubscriber() {}

    static <T> T one(Flow.Publisher<T> step) {
        try {
            return requireNonNull(await(step));
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    /** Waits for a cleanup step. If the thread is interrupted, the step continues in the background. */
    static void end(Flow.Publisher<?> step) {
        try {
            await(step);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> @Nullable T await(Flow.Publisher<T> step) throws InterruptedException {
        BlockingSubscriber<T> awaited = new BlockingSubscriber<>();
        step.subscribe(awaited);
        try {
            return awaited.outcome.get();
        } catch (ExecutionException e) {
            throw unchecked(e);
        }
    }

    static RuntimeException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new ServiceUnavailableException("Interrupted while waiting for the server", cause);
    }

    static RuntimeException unchecked(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null && (failure instanceof ExecutionException || failure instanceof CompletionException)) {
            return unchecked(cause);
        }
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException known
                ? known
                : new ServiceUnavailableException(failure.toString(), failure);
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
        subscription.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(T next) {
        item = next;
    }

    @Override
    public void onError(Throwable failure) {
        outcome.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        outcome.complete(item);
    }
}
