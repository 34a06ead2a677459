package org.ifcgraph.validation.internal.run;

import java.util.Arrays;
import org.ifcgraph.validation.internal.value.Budget;
import org.ifcgraph.validation.internal.value.Value;

/** The variables of one call. */
public final class Frame {

    private static final Value[] NO_SLOTS = {};

    private final Evaluation evaluation;
    private final Value self;
    private final Value[] slots;
    private Value result = Value.MISSING;

    public Frame(Evaluation evaluation, Value self, int slots) {
        this.evaluation = evaluation;
        this.self = self;
        this.slots = slots == 0 ? NO_SLOTS : new Value[slots];
        Arrays.fill(this.slots, Value.MISSING);
    }

    public Evaluation evaluation() {
        return evaluation;
    }

    public Budget budget() {
        return evaluation.budget();
    }

    public Value self() {
        return self;
    }

    public Value get(int slot) {
        return slots[slot];
    }

    public void set(int slot, Value value) {
        slots[slot] = value;
    }

    /** The value of the RETURN that has run, if any. */
    public Value result() {
        return result;
    }

    public void setResult(Value value) {
        result = value;
    }
}
