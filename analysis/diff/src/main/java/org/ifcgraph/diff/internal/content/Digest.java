package org.ifcgraph.diff.internal.content;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A term in a few numbers. Equal hashes show that two terms are the same. Unequal ones show nothing, since two numbers
 * within the tolerance may be rounded apart; the rest tells which terms are then worth comparing.
 *
 * @param skeleton a hash of all but the numbers and the links
 * @param x with {@code y}, the sum of the numbers, each turned by an angle that depends on its place
 * @param slack the sum of their tolerances
 * @param size about how many values went into it
 * @param cyclic whether it leads into a cycle, which the hashes do not cover
 */
public record Digest(long hash, long skeleton, double x, double y, double slack, int size, boolean cyclic) {
    static final Digest CYCLE = new Digest(1, 1, 0, 0, 0, 1, true);

    public boolean provesSame(Digest other) {
        return hash == other.hash && !cyclic && !other.cyclic;
    }

    public boolean provesDifferent(Digest other) {
        return skeleton != other.skeleton || distance(other) > slack + other.slack;
    }

    double distance(Digest other) {
        return Math.hypot(x - other.x, y - other.y);
    }

    public static long hash(String text) {
        long hash = text.length();
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return hash;
    }

    static long mix(long one, long other) {
        long bits = (one + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) + other;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    /** Adds up members. Their order does not count, but the place that is given with each does. */
    public static final class Sum {
        private static final int TURNS = 1021;
        private static final double[] COS = turns(Math::cos);
        private static final double[] SIN = turns(Math::sin);

        private final long kind;
        private long hash;
        private long skeleton;
        private double x;
        private double y;
        private double slack;
        private long size = 1;
        private boolean cyclic;

        public Sum(long kind) {
            this.kind = kind;
        }

        private static double[] turns(DoubleUnaryOperator function) {
            return IntStream.range(0, TURNS)
                    .mapToDouble(i -> function.applyAsDouble(2 * Math.PI * i / TURNS))
                    .toArray();
        }

        private int turn(long place) {
            return (int) (mix(kind, place) >>> 33) % TURNS;
        }

        public void add(long place, Digest member) {
            hash += mix(place, member.hash);
            skeleton += mix(place, member.skeleton);
            if (member.slack > 0) {
                int turn = turn(place);
                x += member.x * COS[turn] - member.y * SIN[turn];
                y += member.x * SIN[turn] + member.y * COS[turn];
                slack += member.slack;
            }
            size += member.size;
            cyclic |= member.cyclic;
        }

        void add(long place, double value, Measure measure) {
            hash += mix(place, measure.cell(value));
            skeleton++;
            size++;
            if (Double.isFinite(value)) {
                int turn = turn(place);
                x += value * COS[turn];
                y += value * SIN[turn];
                slack += measure.tolerance(value);
            }
        }

        public Digest digest() {
            boolean finite = Double.isFinite(x + y + slack);
            return new Digest(
                    mix(kind, hash),
                    mix(kind, skeleton),
                    finite ? x : 0,
                    finite ? y : 0,
                    finite ? slack : Double.MAX_VALUE,
                    (int) Math.min(size, Integer.MAX_VALUE),
                    cyclic);
        }
    }
}
