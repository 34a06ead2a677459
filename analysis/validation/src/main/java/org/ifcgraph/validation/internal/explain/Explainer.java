package org.ifcgraph.validation.internal.explain;

import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.validation.internal.bind.Bound;
import org.ifcgraph.validation.internal.bind.Routine;
import org.ifcgraph.validation.internal.compile.ExpressionCompiler;
import org.ifcgraph.validation.internal.compile.Program;
import org.ifcgraph.validation.internal.run.Code;
import org.ifcgraph.validation.internal.run.Frame;
import org.ifcgraph.validation.internal.syntax.Operator;
import org.ifcgraph.validation.internal.syntax.Statement;
import org.ifcgraph.validation.internal.value.Builtin;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.Value;
import org.ifcgraph.validation.internal.value.ValueText;

/**
 * Says why a rule is false. The message has two sentences: the values that decided the result, and what the rule requires. For example:
 * "Depth is 0. The rule requires that Depth is greater than 0."
 */
public final class Explainer {
    private static final int MAX_FACTS = 6;

    /** A longer requirement is harder to read than the rule in the specification. */
    private static final int MAX_REQUIREMENT = 400;

    private final Schema schema;
    private final ExpressionCompiler compiler;
    private final IdentityHashMap<Bound, Code> compiled = new IdentityHashMap<>();

    public Explainer(Program program) {
        this.schema = program.schema();
        this.compiler = program.expressions();
    }

    /**
     * The message for a broken rule.
     *
     * @param frame the frame in which the rule has just given FALSE
     * @param selfName what the message calls SELF
     */
    public String explain(String rule, Routine routine, Frame frame, String selfName) {
        Bound condition =
                ((Statement.Return<Bound>) routine.body().get(routine.body().size() - 1)).value();
        String requirement = Purposes.of(rule.split("\\.")[0])
                .orElseGet(() -> new Wording(schema, selfName).clause(condition, true));
        Facts facts = new Facts(frame, new Wording(schema, selfName));
        facts.ofCondition(condition);
        String found = facts.clauses.stream().limit(MAX_FACTS).collect(Collectors.joining("; "));
        return (found.isEmpty() ? "" : Sentences.capitalized(found) + ". ")
                + (requirement.length() > MAX_REQUIREMENT
                        ? "The rule does not allow this."
                        : "The rule requires that " + requirement + ".");
    }

    /** Gathers the values that decided a condition. */
    private final class Facts {
        private final Frame frame;
        private final Wording wording;
        private final Set<String> clauses = new LinkedHashSet<>();

        Facts(Frame frame, Wording wording) {
            this.frame = frame;
            this.wording = wording;
        }

        private Value valueOf(Bound bound) {
            return compiled.computeIfAbsent(bound, compiler::compile).evaluate(frame);
        }

        void ofCondition(Bound condition) {
            if (condition instanceof Bound.Not not) {
                ofCondition(not.operand());
            } else if (condition instanceof Bound.Binary binary) {
                ofBinary(binary);
            } else if (condition instanceof Bound.IsA test && valueOf(test.value()) instanceof Value.Typed typed) {
                clauses.add(
                        wording.noun(test.value()) + " is the " + typed.type().name() + " " + shown(typed));
            } else if (condition instanceof Bound.IsA test) {
                ofValue(test.value());
            } else if (condition instanceof Bound.OneOf test) {
                ofValue(test.value());
            } else if (condition instanceof Bound.Interval range) {
                List.of(range.item(), range.low(), range.high()).forEach(this::ofValue);
            } else if (condition instanceof Bound.BuiltinCall call && call.function() == Builtin.EXISTS) {
                ofValue(call.argument());
            } else if (condition instanceof Bound.Call call) {
                ofArguments(call);
            } else {
                ofValue(condition);
            }
        }

        private void ofBinary(Bound.Binary binary) {
            Operator operator = binary.operator();
            if (operator != Operator.AND && operator != Operator.OR && operator != Operator.XOR) {
                ofValue(binary.left());
                ofValue(binary.right());
                return;
            }
            // One FALSE operand decides an AND, and one TRUE operand decides an OR.
            Logical deciding = Logical.of(operator == Operator.OR);
            for (Bound operand : List.of(binary.left(), binary.right())) {
                if (operator != Operator.XOR && Logical.of(valueOf(operand)) == deciding) {
                    ofCondition(operand);
                    return;
                }
            }
            ofCondition(binary.left());
            ofCondition(binary.right());
        }

        private void ofArguments(Bound.Call call) {
            for (Bound argument : call.arguments()) {
                Optional<String> repeated =
                        call.function().startsWith("IfcUnique") ? repeatedName(valueOf(argument)) : Optional.empty();
                repeated.ifPresentOrElse(
                        name -> clauses.add("the name " + name + " occurs more than once in " + wording.noun(argument)),
                        () -> ofValue(argument));
            }
        }

        private void ofValue(Bound bound) {
            Bound.Query query = Wording.countedQuery(bound);
            if (query != null) {
                ofQuery(query);
            } else if (bound instanceof Bound.TypeCount count) {
                ofValue(count.value());
            } else if (bound instanceof Bound.BuiltinCall call
                    && (call.function() == Builtin.TYPEOF || call.function() == Builtin.ABS)) {
                ofValue(call.argument());
            } else if (bound instanceof Bound.Binary binary && binary.operator().precedence() > 0) {
                ofBinary(binary);
            } else if (bound instanceof Bound.Attribute attribute && attribute.base() instanceof Bound.Call call) {
                ofArguments(call);
            } else if (bound instanceof Bound.Call call) {
                ofArguments(call);
            } else if (!(bound instanceof Bound.Constant
                    || bound instanceof Bound.Members
                    || bound instanceof Bound.Construct)) {
                String noun = wording.noun(bound);
                String value = shown(valueOf(bound));
                if (!value.startsWith(noun)) {
                    clauses.add(noun + " is " + value);
                }
            }
        }

        /** Shows the first member that the query finds, or else the whole collection. */
        private void ofQuery(Bound.Query query) {
            if (!(Value.plain(valueOf(query)) instanceof Value.Aggregate found) || found.size() == 0) {
                ofValue(query.source());
                return;
            }
            Value first = found.members().get(0);
            clauses.add(wording.noun(query.source()) + " has " + ValueText.of(found.size() == 1 ? first : found));
            frame.set(query.variable().slot(), first);
            wording.name(query.variable(), ValueText.of(first));
            ofCondition(query.condition());
        }
    }

    /** An instance that holds only numbers, such as a direction, is shown with them. */
    private static String shown(Value value) {
        if (Value.plain(value) instanceof Value.Aggregate members && members.size() == 0) {
            return "empty";
        }
        if (value instanceof EntityValue entity
                && entity.stepId() != EntityValue.NO_STEP_ID
                && !entity.explicitAttributes().isEmpty()
                && entity.explicitAttributes().stream().map(entity::attribute).allMatch(Explainer::isNumeric)) {
            return ValueText.of(value) + " " + ValueText.attributes(entity);
        }
        return ValueText.of(value);
    }

    private static boolean isNumeric(Value any) {
        Value value = Value.plain(any);
        return value instanceof Value.Aggregate members
                ? members.members().stream().allMatch(Explainer::isNumeric)
                : value instanceof Value.Real || value instanceof Value.Int;
    }

    /** The first Name that two members of a collection share. A relationship counts as the property set that it assigns. */
    private static Optional<String> repeatedName(Value collection) {
        Set<Value> seen = new HashSet<>();
        for (Value member : Value.plain(collection) instanceof Value.Aggregate all ? all.members() : List.<Value>of()) {
            if (member instanceof EntityValue entity) {
                EntityValue named =
                        entity.attribute("RELATINGPROPERTYDEFINITION") instanceof EntityValue set ? set : entity;
                Value name = Value.plain(named.attribute("NAME"));
                if (name != Value.MISSING && !seen.add(name)) {
                    return Optional.of(ValueText.of(name));
                }
            }
        }
        return Optional.empty();
    }
}
