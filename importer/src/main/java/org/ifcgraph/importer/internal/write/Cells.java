package org.ifcgraph.importer.internal.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.mapping.EdgeSpool;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.jspecify.annotations.Nullable;

/**
 * Shares a model's references among the lanes. Creating a relationship locks both of its nodes, so the nodes are cut into
 * ranges, and two lanes never work in one range at once. A cell is the references within one range or between two,
 * and is named by a bit for each of its ranges.
 */
final class Cells {
    private static final int RANGES = 8;
    /** Fewer references than this are not worth sharing, and make one cell. */
    private static final int FEW = 10_000;

    private final int nodes;
    private final boolean shared;
    private final List<Integer> left;
    private int busy;

    Cells(int nodes, long references, EdgeSpool spool) {
        this.nodes = nodes;
        this.shared = references >= FEW;
        long[] sizes = new long[1 << RANGES];
        for (int part = 0; part < spool.parts(); part++) {
            for (Edges.Cursor edge = spool.read(part).cursor(); edge.next(); ) {
                sizes[of(edge)]++;
            }
        }
        // Cells of one range come last, as they fit beside most others and so keep both lanes busy to the end.
        left = new ArrayList<>(IntStream.range(0, sizes.length)
                .filter(cell -> sizes[cell] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(Integer::bitCount)
                        .thenComparingLong(cell -> sizes[cell])
                        .reversed())
                .toList());
    }

    int of(Edges.Cursor edge) {
        return bit(edge.from()) | bit(edge.to());
    }

    private int bit(int node) {
        return shared ? 1 << (int) ((long) RANGES * node / nodes) : 1;
    }

    /** Works on one free cell after another, until none is left. */
    void drain(IntConsumer work) {
        for (Integer cell = take(); cell != null; cell = take()) {
            try {
                work.accept(cell);
            } finally {
                release(cell);
            }
        }
    }

    private synchronized @Nullable Integer take() {
        while (!left.isEmpty()) {
            for (int i = 0; i < left.size(); i++) {
                if ((left.get(i) & busy) == 0) {
                    busy |= left.get(i);
                    return left.remove(i);
                }
            }
            try {
                wait();
            } catch (InterruptedException e) {
                throw Lanes.interrupted(e);
            }
        }
        return null;
    }

    private synchronized void release(int cell) {
        busy &= ~cell;
        notifyAll();
    }
}
