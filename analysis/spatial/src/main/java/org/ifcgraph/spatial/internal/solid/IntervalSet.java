package org.ifcgraph.spatial.internal.solid;

import java.util.List;
import java.util.stream.Stream;

/** Parts of a line that do not overlap, in order. */
public record IntervalSet(List<Interval> parts) {
    public static final IntervalSet NONE = new IntervalSet(List.of());

    public static IntervalSet of(Interval only) {
        return NONE.plus(only);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** With one more, which lies after them all. */
    IntervalSet plus(Interval last) {
        return last.length() > 0
                ? new IntervalSet(Stream.concat(parts.stream(), Stream.of(last)).toList())
                : this;
    }

    public IntervalSet minus(Interval gap) {
        IntervalSet rest = NONE;
        for (Interval part : parts) {
            rest = rest.plus(new Interval(part.from(), Math.min(part.to(), gap.from())))
                    .plus(new Interval(Math.max(part.from(), gap.to()), part.to()));
        }
        return rest;
    }

    public IntervalSet minus(IntervalSet gaps) {
        IntervalSet rest = this;
        for (Interval gap : gaps.parts) {
            rest = rest.minus(gap);
        }
        return rest;
    }

    public IntervalSet and(IntervalSet other) {
        return minus(minus(other));
    }

    public double length() {
        return parts.stream().mapToDouble(Interval::length).sum();
    }
}
