package org.ifcgraph.validation.internal.run;

import org.ifcgraph.validation.internal.bind.Routine;
import org.ifcgraph.validation.internal.value.Budget;
import org.ifcgraph.validation.internal.value.Value;

/** A compiled function, derived attribute or rule. */
public record Executable(Routine routine, Code body) {
    /** A new frame, in which every variable is indeterminate. */
    public Frame frame(Evaluation evaluation, Value self) {
        return new Frame(evaluation, self, routine.slots());
    }

    public Value call(Frame frame) {
        Budget budget = frame.budget();
        budget.enter();
        Value result = body.evaluate(frame);
        budget.leave();
        return result;
    }
}
