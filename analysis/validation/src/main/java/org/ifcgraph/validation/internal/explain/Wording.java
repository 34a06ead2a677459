package org.ifcgraph.validation.internal.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.validation.internal.bind.Bound;
import org.ifcgraph.validation.internal.syntax.Operator;
import org.ifcgraph.validation.internal.value.Builtin;
import org.ifcgraph.validation.internal.value.Value;
import org.ifcgraph.validation.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** Puts the expressions of a rule into words. It knows nothing of their values. */
final class Wording {
    private final Schema schema;
    private final String selfName;
    private final Map<Integer, String> variableNames = new HashMap<>();

    Wording(Schema schema, String selfName) {
        this.schema = schema;
        this.selfName = selfName;
    }

    /** From now on, calls a variable by this name. */
    void name(Bound.Variable variable, String name) {
        variableNames.put(variable.slot(), name);
    }

    /** A clause that says that a condition holds, or that it does not. */
    String clause(Bound condition, boolean holds) {
        String is = holds ? " is " : " is not ";
        if (condition instanceof Bound.Not not) {
            return clause(not.operand(), !holds);
        }
        if (condition instanceof Bound.BuiltinCall call && call.function() == Builtin.EXISTS) {
            return noun(call.argument()) + is + "set";
        }
        if (condition instanceof Bound.IsA test) {
            return noun(test.value()) + is + "an " + typeName(test.typeKey());
        }
        if (condition instanceof Bound.OneOf test) {
            return noun(test.value()) + is + "one of " + nouns(test.alternatives());
        }
        if (condition instanceof Bound.Interval range) {
            return noun(range.item()) + is + (range.lower() == Operator.LESS ? "greater than " : "at least ")
                    + noun(range.low()) + " and " + (range.upper() == Operator.LESS ? "less than " : "at most ")
                    + noun(range.high());
        }
        if (condition instanceof Bound.Call call) {
            String purpose = Purposes.of(call.function())
                    .orElse("the schema's function " + call.function() + " accepts " + nouns(call.arguments()));
            return holds ? purpose : "it is not true that " + purpose;
        }
        return condition instanceof Bound.Binary binary ? binaryClause(binary, holds) : noun(condition) + is + "true";
    }

    private String binaryClause(Bound.Binary binary, boolean holds) {
        Operator operator = binary.operator();
        if (operator == Operator.AND || operator == Operator.OR) {
            return operand(binary.left(), operator, holds)
                    + ((operator == Operator.AND) == holds ? " and " : ", or ")
                    + operand(binary.right(), operator, holds);
        }
        if (operator == Operator.XOR) {
            return (holds ? "either " : "both or neither of these hold: ")
                    + clause(binary.left(), true)
                    + (holds ? " or " : "; ")
                    + clause(binary.right(), true)
                    + (holds ? ", but not both" : "");
        }
        Boolean some = saysSome(binary);
        if (some != null && binary.left() instanceof Bound.TypeCount count) {
            return noun(count.value()) + (some == holds ? " is " : " is not ") + "one of "
                    + count.typeKeys().stream().map(this::typeName).collect(Collectors.joining(", "));
        }
        Bound.Query query = countedQuery(binary.left());
        if (query != null && some != null && some != holds) {
            name(query.variable(), "it");
            return "for each member of " + noun(query.source()) + ", " + clause(query.condition(), false);
        }
        return noun(binary.left()) + " " + verb(operator, holds) + " " + noun(binary.right());
    }

    private String operand(Bound operand, Operator outer, boolean holds) {
        boolean mixed = operand instanceof Bound.Binary inner
                && inner.operator() != outer
                && (inner.operator() == Operator.AND || inner.operator() == Operator.OR);
        return mixed ? "(" + clause(operand, holds) + ")" : clause(operand, holds);
    }

    /** For the comparison of a count with a constant: true if it asks for some, false if it asks for none, and otherwise null. */
    private static @Nullable Boolean saysSome(Bound.Binary comparison) {
        if (!(comparison.right() instanceof Bound.Constant constant)
                || !(constant.value() instanceof Value.Int number)) {
            return null;
        }
        Operator operator = comparison.operator();
        if (number.value() == 0
                && (operator == Operator.EQUAL || operator == Operator.GREATER || operator == Operator.NOT_EQUAL)) {
            return operator != Operator.EQUAL;
        }
        boolean asksForOne = operator == Operator.EQUAL || operator == Operator.GREATER_OR_EQUAL;
        return (number.value() == 1 && asksForOne) ? Boolean.TRUE : null;
    }

    /** The query in {@code SIZEOF(QUERY(...))}, or null for any other expression. */
    static Bound.@Nullable Query countedQuery(Bound bound) {
        return bound instanceof Bound.BuiltinCall call
                        && call.function() == Builtin.SIZEOF
                        && call.argument() instanceof Bound.Query query
                ? query
                : null;
    }

    private static String verb(Operator operator, boolean holds) {
        return switch (operator) {
            case EQUAL, SAME -> holds ? "is" : "is not";
            case NOT_EQUAL, NOT_SAME -> holds ? "is not" : "is";
            case LESS -> holds ? "is less than" : "is at least";
            case LESS_OR_EQUAL -> holds ? "is at most" : "is greater than";
            case GREATER -> holds ? "is greater than" : "is at most";
            case GREATER_OR_EQUAL -> holds ? "is at least" : "is less than";
            case IN -> holds ? "is in" : "is not in";
            default -> operator.symbol();
        };
    }

    /** A phrase that names the value of an expression. */
    String noun(Bound bound) {
        if (bound instanceof Bound.Constant constant) {
            return ValueText.of(constant.value());
        }
        if (bound instanceof Bound.Variable variable) {
            return variableNames.getOrDefault(variable.slot(), variable.name());
        }
        if (bound instanceof Bound.Attribute attribute) {
            String base = noun(attribute.base());
            return attribute.base() instanceof Bound.Self
                    ? attribute.name()
                    : base.equals("it") ? "its " + attribute.name() : base + "." + attribute.name();
        }
        if (bound instanceof Bound.Group group) {
            return noun(group.base());
        }
        if (bound instanceof Bound.Index index) {
            return noun(index.base()) + "[" + noun(index.index()) + "]";
        }
        if (bound instanceof Bound.Query query) {
            String source = noun(query.source());
            name(query.variable(), "it");
            return "members of " + source + " for which " + clause(query.condition(), true);
        }
        if (bound instanceof Bound.UsedIn use) {
            return "the set of " + use.referrer() + " that refer to " + noun(use.value());
        }
        return computedNoun(bound);
    }

    private String computedNoun(Bound bound) {
        if (bound instanceof Bound.BuiltinCall call) {
            String argument = noun(call.argument());
            return switch (call.function()) {
                case SIZEOF, HIINDEX ->
                    (call.argument() instanceof Bound.Query ? "the number of " : "the size of ") + argument;
                case TYPEOF -> "the type of " + argument;
                case ABS -> "the absolute value of " + argument;
                default -> call.function() + "(" + argument + ")";
            };
        }
        if (bound instanceof Bound.Binary binary && binary.operator() == Operator.COMBINE) {
            return noun(binary.right());
        }
        if (bound instanceof Bound.Binary binary && binary.operator().precedence() > 0) {
            return "(" + noun(binary.left()) + " " + binary.operator().symbol() + " " + noun(binary.right()) + ")";
        }
        if (bound instanceof Bound.Call call) {
            return call.function() + "(" + nouns(call.arguments()) + ")";
        }
        if (bound instanceof Bound.Construct construct) {
            return construct.entity().name() + "(" + nouns(construct.arguments()) + ")";
        }
        if (bound instanceof Bound.Members members) {
            return "(" + nouns(members.members()) + ")";
        }
        if (bound instanceof Bound.Negate negate) {
            return "-" + noun(negate.operand());
        }
        if (bound instanceof Bound.Substitute substitute) {
            return noun(substitute.value());
        }
        return bound instanceof Bound.Self ? selfName : "a computed value";
    }

    private String nouns(List<Bound> all) {
        return all.stream().map(this::noun).collect(Collectors.joining(", "));
    }

    private String typeName(String key) {
        String name = key.substring(key.indexOf('.') + 1);
        return schema.declaration(name).map(Declaration::name).orElse(name);
    }
}
