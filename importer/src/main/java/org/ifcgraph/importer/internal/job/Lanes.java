package org.ifcgraph.importer.internal.job;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** Runs one task for each lane of a job, side by side. */
public final class Lanes {

    /** One lane's share. It should stop soon after {@code failed} turns true. */
    @FunctionalInterface
    public interface Task {
        void run(int lane, BooleanSupplier failed);
    }

    private Lanes() {}

    /** Returns when all have ended, and throws the first failure. Lane 0 runs on the caller's thread. */
    public static void run(Task task) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntConsumer guarded = lane -> {
            try {
                task.run(lane, () -> failure.get() != null);
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Job.LANES)
                .mapToObj(lane -> CompletableFuture.runAsync(
                        () -> guarded.accept(lane), work -> new Thread(work, "ifcgraph-lane-" + lane).start()))
                .toList();
        guarded.accept(0);
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    public static IfcGraphException interrupted(InterruptedException e) {
        Thread.currentThread().interrupt();
        return new IfcGraphException("The job was interrupted.", e);
    }
}
