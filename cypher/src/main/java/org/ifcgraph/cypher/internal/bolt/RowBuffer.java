package org.ifcgraph.cypher.internal.bolt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.ifcgraph.cypher.Row;
import org.ifcgraph.cypher.shared.statement.ByteList;
import org.jspecify.annotations.Nullable;

/**
 * Buffers the rows that have arrived but have not been read, up to a limit in bytes. Bolt can only request a number of
 * rows, so that number is estimated from the size of the latest rows. If the next rows turn out to be much larger, the
 * driver's thread is blocked until the reader has made room.
 */
final class RowBuffer {
    /** The target size on the heap of the rows of one request. */
    static final long BYTES =
            Math.max(1 << 20, Math.min(1 << 24, Runtime.getRuntime().maxMemory() >> 6));

    private static final int FIRST_ROWS = 100;
    private static final int MOST_ROWS = 10_000;

    /** The driver's thread is blocked when the buffer holds this many times {@link #BYTES}. */
    private static final int SLACK = 3;

    /**
     * The longest that the driver's thread is blocked. It also serves other connections, and a reader that takes no row
     * for this long may be waiting for one of them.
     */
    private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(2);

    private static final int VALUE_BYTES = 24;

    private record Waiting(List<@Nullable Object> values, long bytes) {}

    private final long budget;
    private final Deque<Waiting> rows = new ArrayDeque<>();
    private long held;
    private long asked;
    private long arrived;
    private long arrivedBytes;
    private boolean readerAway;
    private boolean ended;

    RowBuffer(long budget) {
        this.budget = budget;
    }

    /** How many more rows to ask for now, which may be none. */
    synchronized long demand() {
        if (ended || arrived < asked || held > budget) {
            return 0;
        }
        asked = asked == 0 ? FIRST_ROWS : Math.max(1, Math.min(MOST_ROWS, budget * arrived / arrivedBytes));
        arrived = 0;
        arrivedBytes = 0;
        return asked;
    }

    void add(List<@Nullable Object> values) throws InterruptedException {
        add(new Waiting(values, weigh(values)));
    }

    private synchronized void add(Waiting row) throws InterruptedException {
        if (ended) {
            return;
        }
        rows.add(row);
        held += row.bytes();
        arrived++;
        arrivedBytes += row.bytes();
        notifyAll();
        while (held > SLACK * budget && !readerAway && !ended) {
            long before = held;
            long start = System.nanoTime();
            TimeUnit.NANOSECONDS.timedWait(this, PATIENCE_NANOS);
            readerAway = held == before && System.nanoTime() - start >= PATIENCE_NANOS;
        }
    }

    /** Waits for the next row, and gives null after the last. */
    synchronized @Nullable List<@Nullable Object> take() throws InterruptedException {
        while (rows.isEmpty() && !ended) {
            wait();
        }
        Waiting row = rows.poll();
        if (row == null) {
            return null;
        }
        held -= row.bytes();
        readerAway = false;
        notifyAll();
        return row.values();
    }

    /** Marks the end of the rows. */
    synchronized void end() {
        ended = true;
        notifyAll();
    }

    /** Estimates the heap memory that a plain value uses. */
    private static long weigh(@Nullable Object value) {
        long bytes = VALUE_BYTES;
        if (value instanceof Number) {
            return bytes;
        } else if (value instanceof String text) {
            bytes += VALUE_BYTES + text.length();
        } else if (value instanceof ByteList array) {
            bytes += array.size();
        } else if (value instanceof List<?> list) {
            for (Object member : list) {
                bytes += weigh(member);
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                bytes += weigh(entry.getKey()) + weigh(entry.getValue());
            }
        } else if (value instanceof Row.Node node) {
            bytes += weigh(node.elementId()) + weigh(node.labels()) + weigh(node.properties());
        } else if (value instanceof Row.Relationship edge) {
            bytes += 3 * weigh(edge.elementId()) + weigh(edge.properties());
        }
        return bytes;
    }
}
