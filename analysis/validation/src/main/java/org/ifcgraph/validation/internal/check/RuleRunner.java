package org.ifcgraph.validation.internal.check;

import java.util.HashMap;
import java.util.Map;
import org.ifcgraph.instances.shared.Instances;
import org.ifcgraph.validation.Violation;
import org.ifcgraph.validation.internal.compile.Program;
import org.ifcgraph.validation.internal.compile.Rule;
import org.ifcgraph.validation.internal.explain.Explainer;
import org.ifcgraph.validation.internal.run.Evaluation;
import org.ifcgraph.validation.internal.run.Executable;
import org.ifcgraph.validation.internal.run.Frame;
import org.ifcgraph.validation.internal.value.Budget;
import org.ifcgraph.validation.internal.value.CannotEvaluate;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/** Evaluates rules on one thread, and turns each one that is not met into a fault. */
final class RuleRunner {
    /** A rule that uses up its budget this often is given up, so that many such instances cannot add up to a hang. */
    private static final int MAX_EXHAUSTIONS = 3;

    private final Evaluation evaluation;
    private final Explainer explainer;
    private final Map<String, Integer> exhaustions = new HashMap<>();

    RuleRunner(Program program, Instances instances) {
        this.evaluation = new Evaluation(program.types(), instances, new Budget(Budget.DEFAULT_STEPS));
        this.explainer = new Explainer(program);
    }

    Evaluation evaluation() {
        return evaluation;
    }

    /**
     * The fault, or null if the rule is TRUE or UNKNOWN.
     *
     * @param selfName what the message calls SELF
     */
    @Nullable
    Fault run(Rule rule, Value self, String selfName) {
        if (!exhaustions.isEmpty() && exhaustions.getOrDefault(rule.name(), 0) >= MAX_EXHAUSTIONS) {
            return notEvaluated(rule, "it took too many steps on other instances");
        }
        Budget budget = evaluation.budget();
        budget.reset();
        try {
            Executable code = rule.compiled().require();
            Frame frame = code.frame(evaluation, self);
            if (Logical.of(code.call(frame)) != Logical.FALSE) {
                return null;
            }
            return new Fault(
                    Violation.Kind.RULE, rule.name(), explainer.explain(rule.name(), code.routine(), frame, selfName));
        } catch (CannotEvaluate e) {
            if (budget.isExhausted()) {
                exhaustions.merge(rule.name(), 1, Integer::sum);
            }
            return notEvaluated(rule, e.getMessage());
        } catch (StackOverflowError e) {
            // The budget counts calls, but how many of them fit the stack depends on the thread.
            return notEvaluated(rule, Budget.tooDeep().getMessage());
        }
    }

    private static Fault notEvaluated(Rule rule, String reason) {
        return new Fault(Violation.Kind.RULE, rule.name(), "The rule could not be evaluated: " + reason + ".");
    }
}
