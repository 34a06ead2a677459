package org.ifcgraph.validation.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.cypher.shared.value.StepValue;
import org.ifcgraph.schema.Type;
import org.ifcgraph.validation.internal.value.Arithmetic;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.Logical;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.ifcgraph.validation.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Turns the STEP values of one type into values of EXPRESS. A value that does not fit the type is taken as it is
 * written.
 *
 * @param definedType the outermost defined type, if the type is one
 * @param kind the kind of collection, if the type is one
 * @param member the decoder of a collection's members
 */
public record Decoder(
        @Nullable TypeNames definedType,
        boolean enumeration,
        Type.Kind kind,
        int firstIndex,
        @Nullable Decoder member) {

    /** For the types whose values say what they are: the simple types, entities and selects. */
    static final Decoder AS_WRITTEN = new Decoder(null, false, Type.Kind.LIST, 1, null);

    /** Decodes a value in an attribute of an instance, which may be all of the attribute or a part of it. */
    public Value decode(StepValue value, ModelInstance owner, int attribute) {
        Value plain = plain(value, owner, attribute);
        return definedType == null || plain == Value.MISSING || plain instanceof EntityValue
                ? plain
                : new Value.Typed(definedType, Value.plain(plain));
    }

    private Value plain(StepValue value, ModelInstance owner, int attribute) {
        if (value instanceof StepValue.Reference reference) {
            return owner.evaluation().valueOf(owner.stepRecord().target(attribute, reference.stepId()));
        }
        if (value instanceof StepValue.Items items) {
            Decoder inner = member == null ? AS_WRITTEN : member;
            List<Value> members = new ArrayList<>(items.members().size());
            for (StepValue each : items.members()) {
                members.add(inner.decode(each, owner, attribute));
            }
            return new Value.Aggregate(kind, firstIndex, members);
        }
        if (value instanceof StepValue.Typed typed) {
            return owner.evaluation().types().decoderOf(typed.type()).decode(typed.value(), owner, attribute);
        }
        return value instanceof StepValue.Literal literal ? literal(literal.name()) : single(value);
    }

    private Value literal(String name) {
        return switch (enumeration ? "" : name) {
            case "T" -> Logical.TRUE;
            case "F" -> Logical.FALSE;
            case "U" -> Logical.UNKNOWN;
            default -> new Value.Literal(name);
        };
    }

    private static Value single(StepValue value) {
        if (value instanceof StepValue.Real real) {
            return new Value.Real(real.value());
        }
        if (value instanceof StepValue.Int integer) {
            return new Value.Int(integer.value());
        }
        if (value instanceof StepValue.Text text) {
            return new Value.Text(text.value());
        }
        if (value instanceof StepValue.OddNumber odd) {
            return Arithmetic.number(odd.value());
        }
        return value instanceof StepValue.Binary binary ? new Value.Binary(binary.digits()) : Value.MISSING;
    }
}
