package org.ifcgraph.importer.internal.run;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import org.ifcgraph.importer.ImportOptions;
import org.ifcgraph.importer.internal.mapping.FileMapper;
import org.ifcgraph.importer.internal.mapping.Mapping;
import org.ifcgraph.importer.internal.step.StepSource;
import org.ifcgraph.shared.Futures;

/**
 * A file's hash, and its first pass, begun before that is known to be needed. The database that tells takes a second or more to start, and
 * one thread. Neither progress nor a fault of the file shows unless the mapping is asked for.
 */
final class ReadingAhead implements AutoCloseable {
    private final CompletableFuture<String> hash;
    private final CompletableFuture<Mapping> mapping;
    private volatile DoubleConsumer progress = fraction -> {};

    ReadingAhead(StepSource source, ImportOptions options) {
        Executor apart = work -> new Thread(work, "ifcgraph-reader").start();
        this.hash = CompletableFuture.supplyAsync(source::hash, apart);
        this.mapping = hash.thenApplyAsync(
                any -> FileMapper.map(source, options, fraction -> progress.accept(fraction)), apart);
    }

    String hash() {
        return Futures.await(hash);
    }

    /** Waits for the pass, and throws what it threw. */
    Mapping mapping(DoubleConsumer listener) {
        listener.accept(0);
        progress = listener;
        return Futures.await(mapping);
    }

    /** Stops the pass if it still runs, and returns once it has let go of the file. */
    @Override
    public void close() {
        progress = fraction -> {
            throw new CancellationException();
        };
        var unused = mapping.handle((read, failure) -> true).join();
    }
}
