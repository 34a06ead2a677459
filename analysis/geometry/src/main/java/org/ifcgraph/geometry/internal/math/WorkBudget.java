package org.ifcgraph.geometry.internal.math;

/** Counts the work on one shape. It counts steps and not time, so that every machine gives the same answer. */
public final class WorkBudget {
    private long spent;

    public void spend(long steps) {
        spent += steps;
        if (spent > Limits.STEPS) {
            Limits.require((double) spent, Limits.STEPS, "steps of work for one shape");
        }
    }
}
