package org.ifcgraph.geometry.internal.product;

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
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.DoubleConsumer;
import org.ifcgraph.cypher.ModelSource;
import org.ifcgraph.geometry.Shape;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.instances.shared.Openable;

/**
 * Shapes some products on all cores, and hands them out in order. Each thread reads the model for itself, and only a few
 * batches are ahead of the reader, so that memory does not grow with the model.
 */
public final class Run implements Iterator<Shape>, AutoCloseable {
    private static final int MOST_THREADS = 8;

    /** Over a network a batch shares its round trips, so there it is large. */
    private static final int BATCH = 24;

    private static final int REMOTE_BATCH = 250;

    /** A mesh's corner takes about a quarter of this, as it was read and as it was made, which leaves the rest of the heap free. */
    private static final int BYTES_PER_CORNER = 100;

    private record Batch(int from, int to, CompletableFuture<List<Measured>> shapes) {}

    private final ModelSource source;
    private final Instances own;
    private final long[] stepIds;
    private final int largestBatch;
    private final DoubleConsumer progress;
    private final Shaper.Memory memory;
    private final BlockingQueue<Batch> waiting = new LinkedBlockingQueue<>();
    private final Deque<Batch> ahead = new ArrayDeque<>();
    private final List<Thread> workers = new ArrayList<>();
    private final Shaper shaper;
    private volatile boolean closed;
    private Iterator<Measured> current = Collections.emptyIterator();
    private int batchSize = BATCH;
    private int batchesAhead;
    private int issued;
    private boolean ended;

    /** @param own is the calling thread's, and is closed with this */
    public Run(ModelSource source, Instances own, long[] stepIds, boolean coloured, DoubleConsumer progress) {
        this.source = source;
        this.own = own;
        this.stepIds = stepIds;
        this.progress = progress;
        this.memory = new Shaper.Memory(coloured);
        this.shaper = new Shaper(own, memory);
        this.largestBatch = own.isRemote() ? REMOTE_BATCH : BATCH;
        int threads = Math.min(
                Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()), stepIds.length / largestBatch + 1);
        // The calling thread is one of them.
        for (int i = 1; i < threads && Openable.isShareable(source); i++) {
            Thread worker = new Thread(this::work, "ifcgraph-shapes-" + i);
            worker.setDaemon(true);
            workers.add(worker);
        }
        // A batch that comes over a network is held whole, so the first few show what the next may weigh.
        batchesAhead = own.isRemote() ? 1 + workers.size() : mostAhead();
        workers.forEach(Thread::start);
    }

    private int mostAhead() {
        return 1 + 4 * workers.size();
    }

    /** Sizes the next batches so that they fit the heap if their meshes are as large as this one's. */
    private void fitTo(Batch batch, List<Measured> shapes) {
        batchesAhead = mostAhead();
        long corners = 1 + shapes.stream().mapToLong(Measured::corners).sum();
        long room = Runtime.getRuntime().maxMemory() / BYTES_PER_CORNER / batchesAhead;
        batchSize = (int) Math.max(1, Math.min(largestBatch, room * (batch.to() - batch.from()) / corners));
    }

    private void work() {
        Batch batch = take();
        if (closed) {
            return;
        }
        try (Instances instances = Openable.open(source)) {
            Shaper mine = new Shaper(instances, memory);
            for (; !closed; batch = take()) {
                batch.shapes().complete(shape(batch, instances, mine));
            }
        } catch (RuntimeException | Error e) {
            batch.shapes().completeExceptionally(e);
        }
    }

    private Batch take() {
        try {
            return waiting.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            closed = true;
            return new Batch(0, 0, new CompletableFuture<>());
        }
    }

    private List<Measured> shape(Batch batch, Instances instances, Shaper by) {
        List<Measured> shapes = new ArrayList<>();
        for (Instance product : instances.withStepIds(Arrays.copyOfRange(stepIds, batch.from(), batch.to()))) {
            Measured shape = closed || !product.isA("IfcProduct") ? null : by.of(product);
            if (shape != null) {
                shapes.add(shape);
            }
        }
        return shapes;
    }

    @Override
    public boolean hasNext() {
        while (!current.hasNext() && !ended) {
            while (issued < stepIds.length && ahead.size() < batchesAhead) {
                int end = Math.min(stepIds.length, issued + batchSize);
                ahead.add(new Batch(issued, end, new CompletableFuture<>()));
                waiting.add(ahead.getLast());
                issued = end;
            }
            if (ahead.isEmpty()) {
                ended = true;
                own.requireUnchanged();
            } else {
                Batch batch = ahead.remove();
                List<Measured> shapes = await(batch);
                fitTo(batch, shapes);
                current = shapes.iterator();
                progress.accept(batch.to() / (double) stepIds.length);
            }
        }
        return current.hasNext();
    }

    private List<Measured> await(Batch wanted) {
        while (!wanted.shapes().isDone()) {
            Batch batch = waiting.poll();
            if (batch == null) {
                break;
            }
            batch.shapes().complete(shape(batch, own, shaper));
        }
        try {
            return wanted.shapes().join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    @Override
    public Shape next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return current.next();
    }

    /** Waits for the threads, so that none reads a database that the caller then closes. */
    @Override
    public void close() {
        closed = true;
        ended = true;
        workers.forEach(worker -> waiting.add(new Batch(0, 0, new CompletableFuture<>())));
        try (own) {
            for (Thread worker : workers) {
                worker.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
