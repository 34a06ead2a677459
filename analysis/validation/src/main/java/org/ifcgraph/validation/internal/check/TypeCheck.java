package org.ifcgraph.validation.internal.check;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.ifcgraph.cypher.shared.value.StepText;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;
import org.ifcgraph.schema.shared.Constraints;
import org.ifcgraph.validation.internal.compile.Rule;
import org.ifcgraph.validation.internal.explain.Sentences;
import org.ifcgraph.validation.internal.value.Value;
import org.ifcgraph.validation.internal.value.ValueText;
import org.jspecify.annotations.Nullable;

/** Checks values against one type of the schema. */
sealed interface TypeCheck {
    /** The attribute whose value is being checked. */
    interface Context {
        /** The instance that a reference leads to, or null if the model lacks it. */
        @Nullable
        Instance target(long stepId);

        /** Evaluates the where rules of a defined type on a value that fits the type otherwise. */
        void applyRules(Defined type, StepValue value);
    }

    /**
     * Says what is wrong with a value, or gives null if it fits.
     *
     * @return the rest of a sentence that starts with the attribute's name
     */
    @Nullable
    String problem(StepValue value, Context context);

    static String shown(StepValue value) {
        return value == StepValue.Absent.UNSET
                ? "not set"
                : ValueText.shortened(
                        value instanceof StepValue.Text text ? "'" + text.value() + "'" : StepText.of(value));
    }

    private static String expected(String what, StepValue value) {
        return "is " + shown(value) + ", but must be " + what;
    }

    record Simple(Type.Simple type, Constraints.Limits limits) implements TypeCheck {
        @Override
        public @Nullable String problem(StepValue value, Context context) {
            return switch (type) {
                case REAL ->
                    value instanceof StepValue.Real || value instanceof StepValue.OddNumber
                            ? null
                            : expected(
                                    value instanceof StepValue.Int
                                            ? "a real number, which is written with a decimal point"
                                            : "a real number",
                                    value);
                case NUMBER ->
                    value instanceof StepValue.Real
                                    || value instanceof StepValue.Int
                                    || value instanceof StepValue.OddNumber
                            ? null
                            : expected("a number", value);
                case INTEGER -> value instanceof StepValue.Int ? null : expected("an integer", value);
                case BOOLEAN -> isOneOf("TF", value) ? null : expected(".T. or .F.", value);
                case LOGICAL -> isOneOf("TFU", value) ? null : expected(".T., .F. or .U.", value);
                case STRING ->
                    value instanceof StepValue.Text text
                            ? width(text.value().codePointCount(0, text.value().length()), "characters", value)
                            : expected("a string", value);
                case BINARY ->
                    value instanceof StepValue.Binary binary
                            ? width(new Value.Binary(binary.digits()).bits(), "bits", value)
                            : expected("a binary", value);
            };
        }

        private static boolean isOneOf(String letters, StepValue value) {
            return value instanceof StepValue.Literal literal
                    && literal.name().length() == 1
                    && letters.contains(literal.name());
        }

        private @Nullable String width(long length, String unit, StepValue value) {
            return (limits.fixed() ? length == limits.width() : length <= limits.width())
                    ? null
                    : "is " + shown(value) + ", which has " + length + " " + unit + ", but must have "
                            + (limits.fixed() ? "exactly " : "at most ") + limits.width();
        }
    }

    /** A GlobalId: 128 bits in IFC's own base-64 digits, so the first digit holds only two bits. */
    record GlobalId() implements TypeCheck {
        private static final Pattern FORM = Pattern.compile("[0-3][0-9A-Za-z_$]{21}");

        @Override
        public @Nullable String problem(StepValue value, Context context) {
            if (!(value instanceof StepValue.Text text)) {
                return expected("a string", value);
            }
            if (FORM.matcher(text.value()).matches()) {
                return null;
            }
            if (text.value().length() != 22) {
                return "is " + shown(value) + ", which has " + text.value().length()
                        + " characters, but must have exactly 22";
            }
            return "is " + shown(value)
                    + (FORM.matcher("0" + text.value().substring(1)).matches()
                            ? ", but must start with 0, 1, 2 or 3"
                            : ", but may contain only letters, digits, _ and $");
        }
    }

    record Enumeration(String name, Set<String> literals) implements TypeCheck {
        @Override
        public @Nullable String problem(StepValue value, Context context) {
            return value instanceof StepValue.Literal literal && literals.contains(literal.name())
                    ? null
                    : expected("a value of " + name + ": " + Refs.listed(literals), value);
        }
    }

    record Defined(String name, TypeCheck underlying, List<Rule> rules) implements TypeCheck {
        @Override
        public @Nullable String problem(StepValue value, Context context) {
            String problem = underlying.problem(value, context);
            if (problem == null && !rules.isEmpty()) {
                context.applyRules(this, value);
            }
            return problem;
        }
    }

    /**
     * An entity or a select.
     *
     * @param types the members of a select that are not entities, by upper-case name
     */
    record Choice(String name, Set<String> entities, Map<String, Supplier<TypeCheck>> types) implements TypeCheck {
        @Override
        public @Nullable String problem(StepValue value, Context context) {
            if (value instanceof StepValue.Reference reference) {
                Instance target = context.target(reference.stepId());
                if (target == null) {
                    return "refers to #" + reference.stepId() + ", which the file does not have";
                }
                return admits(target.entity()) ? null : "refers to " + target + ", but must be an " + name;
            }
            if (value instanceof StepValue.Typed typed && types.containsKey(typed.type())) {
                return types.get(typed.type()).get().problem(typed.value(), context);
            }
            return expected(
                    types.isEmpty()
                            ? "a reference to an " + name
                            : "of one of the types that " + name + " allows"
                                    + (value instanceof StepValue.Typed ? "" : ", written with the name of its type"),
                    value);
        }

        private boolean admits(@Nullable Entity entity) {
            return entity != null && !Collections.disjoint(entities, entity.lineage());
        }
    }

    record Aggregate(Type.Kind kind, Constraints.Bounds bounds, TypeCheck member) implements TypeCheck {
        @Override
        public @Nullable String problem(StepValue value, Context context) {
            if (!(value instanceof StepValue.Items items)) {
                return expected("a list in brackets", value);
            }
            List<StepValue> members = items.members();
            String first = sizeProblem(members.size());
            for (int i = 0; i < members.size(); i++) {
                StepValue each = members.get(i);
                String problem =
                        bounds.optional() && each == StepValue.Absent.UNSET ? null : member.problem(each, context);
                if (first == null && problem != null) {
                    first = "has a member at position " + (i + 1) + " that " + problem;
                }
            }
            return first == null && (kind == Type.Kind.SET || bounds.unique()) ? repeatProblem(members) : first;
        }

        private @Nullable String sizeProblem(int size) {
            boolean array = kind == Type.Kind.ARRAY && bounds.high() != Constraints.UNLIMITED;
            int least = array ? bounds.high() - bounds.low() + 1 : bounds.low();
            int most = array ? least : bounds.high();
            return size >= least && size <= most
                    ? null
                    : "has " + size + (size == 1 ? " member" : " members") + ", but must have "
                            + Sentences.range(least, most);
        }

        private static @Nullable String repeatProblem(List<StepValue> members) {
            Set<StepValue> seen = new HashSet<>();
            for (int i = 0; i < members.size() && members.size() > 1; i++) {
                if (!seen.add(members.get(i))) {
                    return "has " + shown(members.get(i)) + " more than once, but its members must all differ";
                }
            }
            return null;
        }
    }
}
