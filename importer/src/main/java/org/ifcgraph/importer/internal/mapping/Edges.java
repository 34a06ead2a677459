package org.ifcgraph.importer.internal.mapping;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.ifcgraph.cypher.shared.name.Names;
import org.jspecify.annotations.Nullable;

/** References between node numbers, packed into one array of ints. */
public final class Edges {
    private static final int FROM = 0;
    private static final int TO = 1;
    private static final int KIND = 2;
    private static final int DEPTH = 3;
    private static final int PLACE = 4;

    private int[] packed;
    private int length;
    private int count;

    public Edges() {
        packed = new int[256];
    }

    Edges(int[] packed, int count) {
        this.packed = packed;
        this.length = packed.length;
        this.count = count;
    }

    void add(int from, int to, int kind, int[] place, int depth) {
        reserve(PLACE + depth);
        packed[length + FROM] = from;
        packed[length + TO] = to;
        packed[length + KIND] = kind;
        packed[length + DEPTH] = depth;
        System.arraycopy(place, 0, packed, length + PLACE, depth);
        length += PLACE + depth;
        count++;
    }

    /** Copies the reference that a cursor is at. */
    public void add(Cursor edge) {
        int size = PLACE + edge.depth();
        reserve(size);
        System.arraycopy(edge.packed, edge.at, packed, length, size);
        length += size;
        count++;
    }

    private void reserve(int more) {
        if (length + more > packed.length) {
            packed = Arrays.copyOf(packed, 2 * (length + more));
        }
    }

    public int count() {
        return count;
    }

    IntBuffer ints() {
        return IntBuffer.wrap(packed, 0, length);
    }

    /** A cursor before the first reference. */
    public Cursor cursor() {
        return new Cursor(packed, length);
    }

    /** A cursor at the reference that has this {@link Cursor#start}. */
    public Cursor cursorAt(int start) {
        Cursor cursor = cursor();
        cursor.at = start;
        return cursor;
    }

    /** Steps through the references. */
    public static final class Cursor {
        private final int[] packed;
        private final int length;
        private int at = -1;

        private Cursor(int[] packed, int length) {
            this.packed = packed;
            this.length = length;
        }

        public boolean next() {
            at = at < 0 ? 0 : at < length ? at + PLACE + depth() : at;
            return at < length;
        }

        public int start() {
            return at;
        }

        /** The reference's place in each list around it: outermost first, from 1. */
        public List<Long> place() {
            Long[] place = new Long[depth()];
            Arrays.setAll(place, i -> (long) packed[at + PLACE + i]);
            return List.of(place);
        }

        public int from() {
            return packed[at + FROM];
        }

        public int to() {
            return packed[at + TO];
        }

        public int kind() {
            return packed[at + KIND];
        }

        private int depth() {
            return packed[at + DEPTH];
        }

        /** The name of the forward relationship's one property, or null if it has none. */
        public @Nullable String key() {
            return depth() == 0 ? null : depth() == 1 ? Names.POSITION : Names.POSITIONS;
        }

        /** That property's value: a Long or a long[]. */
        public Object value() {
            return depth() == 1
                    ? (Object) (long) packed[at + PLACE]
                    : Arrays.stream(packed, at + PLACE, at + PLACE + depth())
                            .asLongStream()
                            .toArray();
        }
    }
}
