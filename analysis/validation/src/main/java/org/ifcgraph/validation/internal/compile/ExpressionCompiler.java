package org.ifcgraph.validation.internal.compile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.ifcgraph.schema.Type;
import org.ifcgraph.validation.internal.bind.Bound;
import org.ifcgraph.validation.internal.run.Code;
import org.ifcgraph.validation.internal.run.Constructed;
import org.ifcgraph.validation.internal.run.EntityLayout;
import org.ifcgraph.validation.internal.run.Executable;
import org.ifcgraph.validation.internal.run.Frame;
import org.ifcgraph.validation.internal.run.TypeTable;
import org.ifcgraph.validation.internal.syntax.Operator;
import org.ifcgraph.validation.internal.value.Aggregates;
import org.ifcgraph.validation.internal.value.Arithmetic;
import org.ifcgraph.validation.internal.value.Budget;
import org.ifcgraph.validation.internal.value.Builtin;
import org.ifcgraph.validation.internal.value.CannotEvaluate;
import org.ifcgraph.validation.internal.value.Comparisons;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.ifcgraph.validation.internal.value.Value;

/** Compiles a bound expression into nested lambdas, so that running it makes no decision that the tree already makes. */
public final class ExpressionCompiler {
    private final TypeTable types;
    private final Function<String, Executable> functions;

    /** @param functions gives a function by its name. It is first asked when a call runs, so functions may be recursive */
    ExpressionCompiler(TypeTable types, Function<String, Executable> functions) {
        this.types = types;
        this.functions = functions;
    }

    public Code compile(Bound bound) {
        if (bound instanceof Bound.Constant constant) {
            Value value = constant.value();
            return frame -> value;
        }
        if (bound instanceof Bound.Unavailable fault) {
            return frame -> {
                throw new CannotEvaluate(fault.reason());
            };
        }
        if (bound instanceof Bound.Self) {
            return Frame::self;
        }
        if (bound instanceof Bound.Variable variable) {
            int slot = variable.slot();
            return frame -> frame.get(slot);
        }
        if (bound instanceof Bound.Attribute attribute) {
            Code base = compile(attribute.base());
            String key = attribute.key();
            return frame -> base.evaluate(frame) instanceof EntityValue entity ? entity.attribute(key) : Value.MISSING;
        }
        if (bound instanceof Bound.Binary binary) {
            return binary(binary.operator(), compile(binary.left()), compile(binary.right()));
        }
        if (bound instanceof Bound.BuiltinCall call) {
            Code argument = compile(call.argument());
            Builtin function = call.function();
            return frame -> function.apply(argument.evaluate(frame));
        }
        if (bound instanceof Bound.Not not) {
            Code operand = compile(not.operand());
            return frame -> Logical.of(operand.evaluate(frame)).not();
        }
        if (bound instanceof Bound.Negate negate) {
            Code operand = compile(negate.operand());
            return frame -> Arithmetic.negate(operand.evaluate(frame));
        }
        if (bound instanceof Bound.Substitute substitute) {
            return substitute(compile(substitute.value()), compile(substitute.substitute()));
        }
        if (bound instanceof Bound.Interval interval) {
            return interval(interval);
        }
        if (bound instanceof Bound.Call call) {
            return call(call.function(), compileAll(call.arguments()));
        }
        return entityOperation(bound);
    }

    private Code entityOperation(Bound bound) {
        if (bound instanceof Bound.IsA test) {
            Code value = compile(test.value());
            String key = test.typeKey();
            return frame -> Logical.of(TypeNames.of(value.evaluate(frame)).contains(key));
        }
        if (bound instanceof Bound.TypeCount count) {
            return typeCount(compile(count.value()), count.typeKeys());
        }
        if (bound instanceof Bound.Group group) {
            Code base = compile(group.base());
            String key = group.typeKey();
            return frame -> base.evaluate(frame) instanceof EntityValue entity
                            && entity.types().contains(key)
                    ? entity
                    : Value.MISSING;
        }
        if (bound instanceof Bound.Construct construct) {
            EntityLayout layout = types.of(construct.entity());
            Code[] arguments = compileAll(construct.arguments());
            return frame -> Constructed.of(frame.evaluation(), layout, evaluateAll(arguments, frame));
        }
        if (bound instanceof Bound.UsedIn use) {
            Code value = compile(use.value());
            return frame -> frame.evaluation().usedIn(value.evaluate(frame), use.referrer(), use.attribute());
        }
        if (bound instanceof Bound.Population population) {
            return frame -> frame.evaluation().population(population.entity());
        }
        return collectionOperation(bound);
    }

    private Code collectionOperation(Bound bound) {
        if (bound instanceof Bound.Index index) {
            Code base = compile(index.base());
            Code position = compile(index.index());
            return frame -> Aggregates.member(base.evaluate(frame), position.evaluate(frame));
        }
        if (bound instanceof Bound.Query query) {
            return query(query.variable().slot(), compile(query.source()), compile(query.condition()));
        }
        if (bound instanceof Bound.OneOf test) {
            Code value = compile(test.value());
            Code[] alternatives = compileAll(test.alternatives());
            return frame -> matchesAny(value.evaluate(frame), alternatives, frame);
        }
        if (bound instanceof Bound.Convert convert) {
            Code value = compile(convert.value());
            Code first = compile(convert.firstIndex());
            return frame ->
                    Aggregates.convert(value.evaluate(frame), convert.kind(), first.evaluate(frame), frame.budget());
        }
        if (bound instanceof Bound.Repeated repeated) {
            return repeated(compile(repeated.member()), compile(repeated.times()));
        }
        return members(((Bound.Members) bound).members());
    }

    Code[] compileAll(List<Bound> all) {
        Code[] compiled = new Code[all.size()];
        for (int i = 0; i < compiled.length; i++) {
            compiled[i] = compile(all.get(i));
        }
        return compiled;
    }

    private static Value[] evaluateAll(Code[] all, Frame frame) {
        Value[] values = new Value[all.length];
        for (int i = 0; i < all.length; i++) {
            values[i] = all[i].evaluate(frame);
        }
        return values;
    }

    static Logical matchesAny(Value value, Code[] alternatives, Frame frame) {
        Logical found = Logical.FALSE;
        for (int i = 0; i < alternatives.length && found != Logical.TRUE; i++) {
            found = found.or(Comparisons.matches(value, alternatives[i].evaluate(frame), frame.budget()));
        }
        return found;
    }

    private static Code binary(Operator operator, Code left, Code right) {
        if (operator == Operator.AND) {
            return frame -> {
                Logical first = Logical.of(left.evaluate(frame));
                return first == Logical.FALSE ? first : first.and(Logical.of(right.evaluate(frame)));
            };
        }
        if (operator == Operator.OR) {
            return frame -> {
                Logical first = Logical.of(left.evaluate(frame));
                return first == Logical.TRUE ? first : first.or(Logical.of(right.evaluate(frame)));
            };
        }
        return frame -> apply(operator, left.evaluate(frame), right.evaluate(frame), frame.budget());
    }

    private static Value apply(Operator operator, Value left, Value right, Budget budget) {
        return switch (operator) {
            case EQUAL -> Comparisons.equal(left, right, budget);
            case NOT_EQUAL -> Comparisons.equal(left, right, budget).not();
            case SAME -> Comparisons.same(left, right, budget);
            case NOT_SAME -> Comparisons.same(left, right, budget).not();
            case LESS, LESS_OR_EQUAL -> Comparisons.less(left, right, operator != Operator.LESS, budget);
            case GREATER, GREATER_OR_EQUAL -> Comparisons.less(right, left, operator != Operator.GREATER, budget);
            case IN ->
                right == Value.MISSING
                        ? Logical.UNKNOWN
                        : Comparisons.in(left, Aggregates.require(right).members(), budget);
            case AND -> Logical.of(left).and(Logical.of(right));
            case OR -> Logical.of(left).or(Logical.of(right));
            case XOR -> Logical.of(left).xor(Logical.of(right));
            case PLUS -> Arithmetic.plus(left, right, budget);
            case MINUS -> Arithmetic.minus(left, right, budget);
            case TIMES -> Arithmetic.times(left, right, budget);
            case DIVIDE -> Arithmetic.divide(left, right);
            case DIV -> Arithmetic.div(left, right);
            case MOD -> Arithmetic.mod(left, right);
            case POWER -> Arithmetic.power(left, right);
            case COMBINE -> Constructed.combine(left, right);
        };
    }

    private Code interval(Bound.Interval interval) {
        Code[] parts = compileAll(List.of(interval.low(), interval.item(), interval.high()));
        return frame -> {
            Value[] values = evaluateAll(parts, frame);
            Logical above = Logical.of(apply(interval.lower(), values[0], values[1], frame.budget()));
            Logical below = Logical.of(apply(interval.upper(), values[1], values[2], frame.budget()));
            return above == Logical.UNKNOWN || below == Logical.UNKNOWN ? Logical.UNKNOWN : above.and(below);
        };
    }

    private static Code substitute(Code value, Code substitute) {
        return frame -> {
            Value first = value.evaluate(frame);
            return first == Value.MISSING ? substitute.evaluate(frame) : first;
        };
    }

    private static Code typeCount(Code value, List<String> keys) {
        return frame -> {
            TypeNames names = TypeNames.of(value.evaluate(frame));
            int count = 0;
            for (String key : keys) {
                count += names.contains(key) ? 1 : 0;
            }
            return new Value.Int(count);
        };
    }

    private Code call(String name, Code[] arguments) {
        return frame -> {
            Executable function = functions.apply(name);
            if (function.routine().parameters() != arguments.length) {
                throw new CannotEvaluate("it calls " + name + " with the wrong number of arguments");
            }
            Frame inner = function.frame(frame.evaluation(), Value.MISSING);
            for (int i = 0; i < arguments.length; i++) {
                inner.set(i, arguments[i].evaluate(frame));
            }
            return function.call(inner);
        };
    }

    private static Code query(int slot, Code source, Code condition) {
        return frame -> {
            Value collection = source.evaluate(frame);
            if (collection == Value.MISSING) {
                return collection;
            }
            Value.Aggregate all = Aggregates.require(collection);
            frame.budget().spend(all.size());
            List<Value> kept = new ArrayList<>(0);
            for (Value member : all.members()) {
                frame.set(slot, member);
                if (member != Value.MISSING && Logical.of(condition.evaluate(frame)) == Logical.TRUE) {
                    kept.add(member);
                }
            }
            return Value.Aggregate.of(all.kind(), kept);
        };
    }

    private Code members(List<Bound> members) {
        Code[] parts = compileAll(members);
        return frame -> {
            List<Value> values = new ArrayList<>(parts.length);
            for (int i = 0; i < parts.length; i++) {
                Value part = parts[i].evaluate(frame);
                if (!(members.get(i) instanceof Bound.Repeated)) {
                    values.add(part);
                } else if (part instanceof Value.Aggregate copies) {
                    frame.budget().spendOnMembers((long) values.size() + copies.size());
                    values.addAll(copies.members());
                } else {
                    return Value.MISSING;
                }
            }
            return Value.Aggregate.of(Type.Kind.LIST, values);
        };
    }

    private static Code repeated(Code member, Code times) {
        return frame -> {
            Value count = times.evaluate(frame);
            if (count == Value.MISSING) {
                return count;
            }
            long copies = Math.max(0, Arithmetic.integer(count));
            frame.budget().spendOnMembers(copies);
            return Value.Aggregate.of(Type.Kind.LIST, Collections.nCopies((int) copies, member.evaluate(frame)));
        };
    }
}
