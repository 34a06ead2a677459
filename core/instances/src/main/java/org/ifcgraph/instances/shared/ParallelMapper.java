package org.ifcgraph.instances.shared;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.shared.Futures;
import org.jspecify.annotations.Nullable;

/**
 * Maps instances to results on all cores, and returns the results in order. Each thread opens the model for itself. The
 * threads stay only a few batches ahead of the consumer, so memory use does not grow with the model.
 */
public final class ParallelMapper<T> implements Iterator<T>, AutoCloseable {
    /** The computation to run for each instance. */
    public interface Work<T> {
        /**
         * Creates the function that one thread applies to each instance. The function returns null if the instance has
         * no result.
         */
        Function<Instance, @Nullable T> on(Instances instances);

        /** An estimate of the heap memory that a result uses. */
        long bytes(T result);

        /** How many instances one thread takes at a time. Work that costs little for each instance needs more. */
        default int batchSize(boolean remote) {
            return remote ? REMOTE_BATCH : BATCH;
        }
    }

    private static final int MOST_THREADS = 8;

    /** The batch size for local reading. Over a network, batches are larger, to save round trips. */
    private static final int BATCH = 24;

    private static final int REMOTE_BATCH = 250;

    private record Batch<T>(int from, int to, CompletableFuture<List<T>> results) {}

    private final ModelSource source;
    private final Instances own;
    private final long[] stepIds;
    private final int largestBatch;
    private final DoubleConsumer progress;
    private final Work<T> work;
    private final BlockingQueue<Batch<T>> waiting = new LinkedBlockingQueue<>();
    private final Deque<Batch<T>> ahead = new ArrayDeque<>();
    private final List<Thread> workers = new ArrayList<>();
    private final Function<Instance, @Nullable T> ownWay;
    private volatile boolean closed;
    private Iterator<T> current = Collections.emptyIterator();
    private int batchSize = BATCH;
    private int batchesAhead;
    private int issued;
    private boolean ended;

    /** @param own is the calling thread's, to be closed after this */
    public ParallelMapper(ModelSource source, Instances own, long[] stepIds, Work<T> work, DoubleConsumer progress) {
        this.source = source;
        this.own = own;
        this.stepIds = stepIds;
        this.progress = progress;
        this.work = work;
        this.ownWay = work.on(own);
        this.largestBatch = work.batchSize(own.isRemote());
        int threads = Math.min(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), stepIds.length / largestBatch + 1);
        // The calling thread also does work, so start one thread fewer.
        for (int i = 1; i < threads && Openable.isShareable(source); i++) {
            Thread worker = new Thread(this::work, "ifcgraph-instances-" + i);
            worker.setDaemon(true);
            workers.add(worker);
        }
        // A batch that is read over a network is held in memory as a whole, so start with few batches until their size
        // is known.
        batchesAhead = own.isRemote() ? 1 + workers.size() : mostAhead();
        workers.forEach(Thread::start);
    }

    private int mostAhead() {
        return 1 + 4 * workers.size();
    }

    /** Adjusts the size of the next batches so that they fit the heap, assuming results as large as these. */
    private void fitTo(Batch<T> batch, List<T> results) {
        batchesAhead = mostAhead();
        long bytes = 1 + results.stream().mapToLong(work::bytes).sum();
        long room = Runtime.getRuntime().maxMemory() / batchesAhead;
        batchSize = (int) Math.max(1, Math.min(largestBatch, room * (batch.to() - batch.from()) / bytes));
    }

    private void work() {
        Batch<T> batch = take();
        if (closed) {
            return;
        }
        try (Instances instances = Openable.open(source)) {
            Function<Instance, @Nullable T> mine = work.on(instances);
            for (; !closed; batch = take()) {
                batch.results().complete(run(batch, instances, mine));
            }
        } catch (RuntimeException | Error e) {
            batch.results().completeExceptionally(e);
        }
    }

    private Batch<T> take() {
        try {
            return waiting.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            closed = true;
            return new Batch<>(0, 0, new CompletableFuture<>());
        }
    }

    private List<T> run(Batch<T> batch, Instances instances, Function<Instance, @Nullable T> by) {
        List<T> results = new ArrayList<>();
        for (Instance instance : instances.withStepIds(Arrays.copyOfRange(stepIds, batch.from(), batch.to()))) {
            T result = closed ? null : by.apply(instance);
            if (result != null) {
                results.add(result);
            }
        }
        return results;
    }

    @Override
    public boolean hasNext() {
        while (!current.hasNext() && !ended) {
            while (issued < stepIds.length && ahead.size() < batchesAhead) {
                int end = Math.min(stepIds.length, issued + batchSize);
                ahead.add(new Batch<>(issued, end, new CompletableFuture<>()));
                waiting.add(ahead.getLast());
                issued = end;
            }
            if (ahead.isEmpty()) {
                ended = true;
                own.requireUnchanged();
            } else {
                Batch<T> batch = ahead.remove();
                List<T> results = await(batch);
                fitTo(batch, results);
                current = results.iterator();
                progress.accept(batch.to() / (double) stepIds.length);
            }
        }
        return current.hasNext();
    }

    private List<T> await(Batch<T> wanted) {
        while (!wanted.results().isDone()) {
            Batch<T> batch = waiting.poll();
            if (batch == null) {
                break;
            }
            batch.results().complete(run(batch, own, ownWay));
        }
        return Futures.await(wanted.results());
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return current.next();
    }

    /** Waits for the threads to end, so that the caller can safely close the database. */
    @Override
    public void close() {
        closed = true;
        ended = true;
        workers.forEach(worker -> waiting.add(new Batch<>(0, 0, new CompletableFuture<>())));
        try {
            for (Thread worker : workers) {
                worker.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
