package org.ifcgraph.importer.internal.step;

/** A range of the input in which a search has failed, so that it need not be made again from each place in it. */
final class SearchedRange {
    private long from;
    private long to;

    void set(long start, long end) {
        from = start;
        to = end;
    }

    void clear() {
        set(0, 0);
    }

    boolean has(long offset) {
        return offset >= from && offset < to;
    }
}
