package org.ifcgraph.validation.internal.value;

/** Bounds the work and the recursion of one evaluation, so that a cyclic model or schema cannot make it hang. */
public final class Budget {
    /** About a second of work. The rules of IFC take a few steps for each member of a collection. */
    public static final long DEFAULT_STEPS = 50_000_000;

    /** Real models chain several hundred Boolean operations, whose dimension is derived recursively. */
    private static final int MAX_DEPTH = 1500;

    /** The most members of a collection, or characters of a string, that code may build. */
    private static final int MAX_SIZE = 5_000_000;

    /** Copying or comparing a member is much quicker than evaluating an expression for it. */
    private static final int MEMBERS_PER_STEP = 8;

    private final long steps;
    private long left;
    private int depth;

    public Budget(long steps) {
        this.steps = steps;
        this.left = steps;
    }

    /** Starts a new evaluation. */
    public void reset() {
        left = steps;
        depth = 0;
    }

    public boolean isExhausted() {
        return left < 0;
    }

    public void spend(long count) {
        left -= count;
        if (left < 0) {
            throw new CannotEvaluate("it takes more than " + steps + " steps");
        }
    }

    /** Accounts for building or searching a collection or a string of this size. */
    public void spendOnMembers(long size) {
        if (size > MAX_SIZE) {
            throw new CannotEvaluate("it works on a collection or a string of more than " + MAX_SIZE + " members");
        }
        spend(1 + size / MEMBERS_PER_STEP);
    }

    /** Starts a recursive step. There is no need to call {@link #leave} after a failure. */
    public void enter() {
        spend(1);
        if (++depth > MAX_DEPTH) {
            throw tooDeep();
        }
    }

    public void leave() {
        depth--;
    }

    public static CannotEvaluate tooDeep() {
        return new CannotEvaluate(
                "it recurses too deeply, which usually means that instances refer to each other in a cycle");
    }
}
