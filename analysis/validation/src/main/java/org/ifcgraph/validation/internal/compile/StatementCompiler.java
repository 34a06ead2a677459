package org.ifcgraph.validation.internal.compile;

import java.util.List;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.validation.internal.bind.Bound;
import org.ifcgraph.validation.internal.bind.Routine;
import org.ifcgraph.validation.internal.run.Code;
import org.ifcgraph.validation.internal.run.Constructed;
import org.ifcgraph.validation.internal.run.Executable;
import org.ifcgraph.validation.internal.run.Frame;
import org.ifcgraph.validation.internal.syntax.Statement;
import org.ifcgraph.validation.internal.value.Aggregates;
import org.ifcgraph.validation.internal.value.Arithmetic;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.Value;

/** Compiles the statements of a routine. */
final class StatementCompiler {
    /** Where execution goes after a statement. */
    private enum Flow {
        NEXT,
        SKIP,
        ESCAPE,
        RETURN
    }

    @FunctionalInterface
    private interface Action {
        Flow run(Frame frame);
    }

    /** Stores a value in a variable, or in a part of a variable's value. */
    @FunctionalInterface
    private interface Target {
        void assign(Frame frame, Value value);
    }

    private final ExpressionCompiler expressions;

    StatementCompiler(ExpressionCompiler expressions) {
        this.expressions = expressions;
    }

    Executable compile(Routine routine) {
        if (routine.body().size() == 1 && routine.body().get(0) instanceof Statement.Return<Bound> only) {
            return new Executable(routine, expressions.compile(only.value()));
        }
        Action body = block(routine.body());
        return new Executable(routine, frame -> {
            body.run(frame);
            return frame.result();
        });
    }

    private Action block(List<Statement<Bound>> statements) {
        Action[] actions = statements.stream().map(this::statement).toArray(Action[]::new);
        if (actions.length == 1) {
            return actions[0];
        }
        return frame -> {
            Flow flow = Flow.NEXT;
            for (int i = 0; i < actions.length && flow == Flow.NEXT; i++) {
                flow = actions[i].run(frame);
            }
            return flow;
        };
    }

    private Action statement(Statement<Bound> statement) {
        if (statement instanceof Statement.Assign<Bound> assign) {
            return assignment(assign);
        }
        if (statement instanceof Statement.Return<Bound> result) {
            return returning(result);
        }
        if (statement instanceof Statement.If<Bound> choice) {
            Code condition = expressions.compile(choice.condition());
            Action then = block(choice.then());
            Action otherwise = block(choice.otherwise());
            return frame -> (isTrue(condition, frame) ? then : otherwise).run(frame);
        }
        if (statement instanceof Statement.Case<Bound> choice) {
            return caseOf(choice);
        }
        if (statement instanceof Statement.Repeat<Bound> loop) {
            return repeat(loop);
        }
        Flow jump = statement instanceof Statement.Escape ? Flow.ESCAPE : Flow.SKIP;
        return frame -> jump;
    }

    private static boolean isTrue(Code condition, Frame frame) {
        return Logical.of(condition.evaluate(frame)) == Logical.TRUE;
    }

    private Action returning(Statement.Return<Bound> statement) {
        Code value = expressions.compile(statement.value());
        return frame -> {
            frame.setResult(value.evaluate(frame));

            return Flow.RETURN;
        };
    }

    private Action assignment(Statement.Assign<Bound> statement) {
        Target target = target(statement.target());
        Code source = expressions.compile(statement.value());
        return frame -> {
            target.assign(frame, source.evaluate(frame));
            return Flow.NEXT;
        };
    }

    /** To assign to a part of a value is to assign a changed copy of the whole. */
    private Target target(Bound target) {
        if (target instanceof Bound.Variable variable) {
            int slot = variable.slot();
            return (frame, value) -> frame.set(slot, value);
        }
        if (target instanceof Bound.Group group) {
            return target(group.base());
        }
        if (target instanceof Bound.Attribute attribute) {
            Target whole = target(attribute.base());
            Code base = expressions.compile(attribute.base());
            return (frame, value) ->
                    whole.assign(frame, Constructed.with(base.evaluate(frame), attribute.key(), value));
        }
        if (target instanceof Bound.Index index) {
            Target whole = target(index.base());
            Code base = expressions.compile(index.base());
            Code position = expressions.compile(index.index());
            return (frame, value) -> whole.assign(
                    frame,
                    Aggregates.withMember(base.evaluate(frame), position.evaluate(frame), value, frame.budget()));
        }
        throw new IfcGraphException("the target of an assignment is not a variable");
    }

    private Action caseOf(Statement.Case<Bound> choice) {
        Code selector = expressions.compile(choice.selector());
        Code[][] labels = new Code[choice.branches().size()][];
        Action[] bodies = new Action[labels.length];
        for (int i = 0; i < labels.length; i++) {
            labels[i] = expressions.compileAll(choice.branches().get(i).labels());
            bodies[i] = block(choice.branches().get(i).body());
        }
        Action otherwise = block(choice.otherwise());
        return frame -> {
            Value value = selector.evaluate(frame);
            for (int i = 0; i < labels.length; i++) {
                if (ExpressionCompiler.matchesAny(value, labels[i], frame) == Logical.TRUE) {
                    return bodies[i].run(frame);
                }
            }
            return otherwise.run(frame);
        };
    }

    private Action repeat(Statement.Repeat<Bound> loop) {
        Action round = round(loop);
        Statement.Counter<Bound> counter = loop.counter();
        if (counter != null) {
            Code[] range = expressions.compileAll(List.of(counter.from(), counter.to(), counter.step()));
            int slot = ((Bound.Variable) counter.variable()).slot();
            return frame -> count(frame, slot, range, round);
        }
        return frame -> {
            Flow flow = Flow.NEXT;
            while (flow == Flow.NEXT) {
                flow = round.run(frame);
            }
            return afterLoop(flow);
        };
    }

    /** A loop with an indeterminate bound or step does not run. */
    private static Flow count(Frame frame, int slot, Code[] range, Action round) {
        Value from = range[0].evaluate(frame);
        Value to = range[1].evaluate(frame);
        Value by = range[2].evaluate(frame);
        if (from == Value.MISSING || to == Value.MISSING || by == Value.MISSING) {
            return Flow.NEXT;
        }
        long last = Arithmetic.integer(to);
        long step = Arithmetic.integer(by);
        Flow flow = Flow.NEXT;
        for (long i = Arithmetic.integer(from); flow == Flow.NEXT && (step < 0 ? i >= last : i <= last); i += step) {
            frame.set(slot, new Value.Int(i));
            flow = round.run(frame);
        }
        return afterLoop(flow);
    }

    private static Flow afterLoop(Flow last) {
        return last == Flow.RETURN ? last : Flow.NEXT;
    }

    /** One round of a loop with its WHILE and UNTIL conditions. It gives NEXT if another round may follow. */
    private Action round(Statement.Repeat<Bound> loop) {
        Code whileTrue = loop.whileTrue() == null ? null : expressions.compile(loop.whileTrue());
        Code until = loop.until() == null ? null : expressions.compile(loop.until());
        Action body = block(loop.body());
        return frame -> {
            frame.budget().spend(1);
            if (whileTrue != null && !isTrue(whileTrue, frame)) {
                return Flow.ESCAPE;
            }
            Flow flow = body.run(frame);
            if (flow == Flow.RETURN || flow == Flow.ESCAPE) {
                return flow;
            }
            return until != null && isTrue(until, frame) ? Flow.ESCAPE : Flow.NEXT;
        };
    }
}
