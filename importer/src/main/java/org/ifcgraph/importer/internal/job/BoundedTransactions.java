package org.ifcgraph.importer.internal.job;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.ifcgraph.cypher.Graph;
import org.jspecify.annotations.Nullable;

/** Runs one lane's transactions, and makes them smaller for as long as the database's memory limit asks for that. */
public final class BoundedTransactions {
    /** The limit may be shared with others' transactions, so a larger portion is tried again after this many. */
    private static final int SUCCESSES_TO_GROW = 32;

    private final Graph graph;
    private final @Nullable Job job;
    private final int lane;
    private int limit = Integer.MAX_VALUE;
    private int successes;

    /** One transaction's work, on at most so many of the things that are left. */
    @FunctionalInterface
    public interface Work<T> {
        T run(Graph inside, int size);
    }

    /** The size that the work was given, and what it gave. */
    public record Done<T>(int size, T result) {}

    public BoundedTransactions(Job job, int lane) {
        this(job.graph(), job, lane);
    }

    private BoundedTransactions(Graph graph, @Nullable Job job, int lane) {
        this.graph = graph;
        this.job = job;
        this.lane = lane;
    }

    /** For a new store that nobody else can open. It needs no job, and its limit is the heap's. */
    public static BoundedTransactions unshared(Graph graph) {
        return new BoundedTransactions(graph, null, 0);
    }

    /** Commits the work once, with this size or a smaller one. A failure with size 1 is final. */
    public <T> Done<T> upTo(int wanted, Work<T> work) {
        if (job == null) {
            return new Done<>(wanted, graph.transaction(inside -> work.run(inside, wanted)));
        }
        while (true) {
            int size = Math.min(wanted, limit);
            Optional<T> result = size > 1
                    ? job.unlessTooLarge(lane, inside -> work.run(inside, size))
                    : Optional.of(job.once(lane, inside -> work.run(inside, size)));
            if (result.isPresent()) {
                if (++successes % SUCCESSES_TO_GROW == 0) {
                    limit = (int) Math.min(Integer.MAX_VALUE, limit * 3L / 2 + 1);
                }
                return new Done<>(size, result.get());
            }
            limit = Math.max(1, size / 3);
            successes = 0;
        }
    }

    /** Writes all the rows, in order, in as few transactions as will do. */
    public <R> void write(List<R> rows, BiConsumer<Graph, List<R>> work) {
        for (List<R> left = rows; !left.isEmpty(); ) {
            List<R> ahead = left;
            int done = upTo(ahead.size(), (inside, size) -> {
                        work.accept(inside, ahead.subList(0, size));
                        return true;
                    })
                    .size();
            left = ahead.subList(done, ahead.size());
        }
    }
}
