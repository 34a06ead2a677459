package org.ifcgraph.geometry.shared.proximity;

import org.ifcgraph.IfcGraphException;

/** Bounds the work on one pair of bodies. It counts steps and not time, so that every machine gives the same answer. */
public final class Effort {
    /** Some seconds of work. A step is about one test of a face against another face. */
    private static final long MAX_STEPS = 20_000_000;

    private long left;

    public Effort() {
        this(MAX_STEPS);
    }

    Effort(long steps) {
        this.left = steps;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Exceeded();
        }
    }

    /** Ends the work on a pair. */
    public static final class Exceeded extends IfcGraphException {
        private static final long serialVersionUID = 1L;

        Exceeded() {
            super("The two shapes have too many faces close to each other to be compared.");
        }
    }
}
