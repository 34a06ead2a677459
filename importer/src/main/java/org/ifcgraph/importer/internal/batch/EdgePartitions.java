package org.ifcgraph.importer.internal.batch;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.ifcgraph.importer.internal.job.Lanes;
import org.ifcgraph.importer.internal.mapping.EdgeSpool;
import org.ifcgraph.importer.internal.mapping.Edges;
import org.jspecify.annotations.Nullable;

/**
 * Shares a model's references among the lanes. Creating a relationship locks both of its nodes, so the nodes are cut into
 * ranges, and two lanes never work in one range at once. A cell is the references within one range or between two,
 * and is named by a bit for each of its ranges.
 */
final class EdgePartitions {
    private static final int RANGES = 8;
    /** A model of fewer nodes is not worth sharing, and makes one cell. */
    private static final int FEW = 10_000;

    private final int nodes;
    private final boolean shared;
    private final EdgeSpool spool;
    private final long[] sizes = new long[1 << RANGES];
    private final Map<Integer, List<Integer>> parts = new HashMap<>();
    private final List<Integer> left = new ArrayList<>();
    private int busy;

    EdgePartitions(int nodes, EdgeSpool spool) {
        this.nodes = nodes;
        this.shared = nodes >= FEW;
        this.spool = spool;
    }

    /** Sorts references into their cells, so that each is read back once. */
    synchronized void add(Edges edges) {
        Map<Integer, Edges> byCell = new HashMap<>();
        for (Edges.Cursor edge = edges.cursor(); edge.next(); ) {
            byCell.computeIfAbsent(bit(edge.from()) | bit(edge.to()), any -> new Edges())
                    .add(edge);
        }
        byCell.forEach((cell, own) -> {
            if (sizes[cell] == 0) {
                left.add(cell);
            }
            sizes[cell] += own.count();
            parts.computeIfAbsent(cell, any -> new ArrayList<>()).add(spool.parts());
            spool.add(own);
        });
        // Cells of one range come last, as they fit beside most others and so keep both lanes busy to the end.
        left.sort(Comparator.comparingInt(Integer::bitCount)
                .thenComparingLong(cell -> sizes[cell])
                .reversed());
    }

    synchronized long references() {
        return Arrays.stream(sizes).sum();
    }

    private int bit(int node) {
        return shared ? 1 << (int) ((long) RANGES * node / nodes) : 1;
    }

    /** Works on one free cell after another, until none is left. */
    void drain(Consumer<Iterator<Edges>> work) {
        for (Integer cell = take(); cell != null; cell = take()) {
            try {
                work.accept(requireNonNull(parts.get(cell)).stream()
                        .map(spool::read)
                        .iterator());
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
