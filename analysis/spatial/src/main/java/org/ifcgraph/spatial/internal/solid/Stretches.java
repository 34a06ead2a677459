package org.ifcgraph.spatial.internal.solid;

import java.util.List;
import java.util.stream.Stream;

/** Parts of a line that do not overlap, in order. */
public record Stretches(List<Stretch> parts) {
    public static final Stretches NONE = new Stretches(List.of());

    public static Stretches of(Stretch only) {
        return NONE.plus(only);
    }

    public boolean isEmpty() {
        return parts.isEmpty();
    }

    /** With one more, which lies after them all. */
    Stretches plus(Stretch last) {
        return last.length() > 0
                ? new Stretches(Stream.concat(parts.stream(), Stream.of(last)).toList())
                : this;
    }

    public Stretches minus(Stretch gap) {
        Stretches rest = NONE;
        for (Stretch part : parts) {
            rest = rest.plus(new Stretch(part.from(), Math.min(part.to(), gap.from())))
                    .plus(new Stretch(Math.max(part.from(), gap.to()), part.to()));
        }
        return rest;
    }

    public Stretches minus(Stretches gaps) {
        Stretches rest = this;
        for (Stretch gap : gaps.parts) {
            rest = rest.minus(gap);
        }
        return rest;
    }

    public Stretches and(Stretches other) {
        return minus(minus(other));
    }

    public double length() {
        return parts.stream().mapToDouble(Stretch::length).sum();
    }
}
