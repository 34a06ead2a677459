package org.ifcgraph.validation.internal.run;

import java.util.Arrays;
import java.util.List;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Type;
import org.ifcgraph.validation.internal.value.CannotEvaluate;
import org.ifcgraph.validation.internal.value.EntityValue;
import org.ifcgraph.validation.internal.value.TypeNames;
import org.ifcgraph.validation.internal.value.Value;

/** An entity value that code has built, or has copied from an instance in order to change it. */
public final class Constructed implements EntityValue {
    private final Evaluation evaluation;
    private final EntityLayout layout;
    private final Value[] explicit;

    private Constructed(Evaluation evaluation, EntityLayout layout, Value[] explicit) {
        this.evaluation = evaluation;
        this.layout = layout;
        this.explicit = explicit;
    }

    /** A value whose last explicit attributes are given. The others are indeterminate. */
    public static Constructed of(Evaluation evaluation, EntityLayout layout, Value[] last) {
        int inherited = layout.explicit().size() - last.length;
        if (inherited == 0) {
            return new Constructed(evaluation, layout, last);
        }
        Value[] all = new Value[inherited + last.length];
        Arrays.fill(all, Value.MISSING);
        System.arraycopy(last, 0, all, inherited, last.length);
        return new Constructed(evaluation, layout, all);
    }

    /** The operator {@code ||}, which joins the part of a supertype and the part of one of its subtypes. */
    public static Value combine(Value left, Value right) {
        if (left == Value.MISSING || right == Value.MISSING) {
            return Value.MISSING;
        }
        Constructed one = copyOf(left);
        Constructed other = copyOf(right);
        boolean otherIsSubtype = other.isA(one);
        Constructed subtype = otherIsSubtype ? other : one;
        Constructed supertype = otherIsSubtype ? one : other;
        if (!subtype.isA(supertype)) {
            throw new CannotEvaluate("it combines " + one.types().name() + " and "
                    + other.types().name() + ", neither of which is a subtype of the other");
        }
        Value[] all = subtype.explicit.clone();
        for (int i = 0; i < supertype.explicit.length; i++) {
            all[i] = all[i] == Value.MISSING ? supertype.explicit[i] : all[i];
        }
        return new Constructed(subtype.evaluation, subtype.layout, all);
    }

    private boolean isA(Constructed other) {
        Entity entity = layout.entity();
        return entity != null && entity.isA(other.types().name());
    }

    /** A copy of an entity value with one explicit attribute replaced. */
    public static Value with(Value entity, String key, Value value) {
        if (entity == Value.MISSING) {
            return entity;
        }
        Constructed original = copyOf(entity);
        int index = original.layout.explicit().indexOf(key);
        if (index < 0) {
            throw new CannotEvaluate(
                    "it assigns to " + key + ", which " + original.types().name() + " does not have");
        }
        Value[] all = original.explicit.clone();
        all[index] = value;
        return new Constructed(original.evaluation, original.layout, all);
    }

    private static Constructed copyOf(Value value) {
        if (value instanceof Constructed constructed) {
            return constructed;
        }
        if (value instanceof ModelInstance instance) {
            Value[] all = instance.explicitAttributes().stream()
                    .map(instance::attribute)
                    .toArray(Value[]::new);
            return new Constructed(instance.evaluation(), instance.layout(), all);
        }
        throw CannotEvaluate.expected("an instance", value);
    }

    @Override
    public long stepId() {
        return NO_STEP_ID;
    }

    @Override
    public TypeNames types() {
        return layout.names();
    }

    @Override
    public List<String> explicitAttributes() {
        return layout.explicit();
    }

    @Override
    public Value attribute(String key) {
        EntityLayout.Member member = layout.member(key);
        if (member == null) {
            return Value.MISSING;
        }
        if (member.source() instanceof EntityLayout.Referrers referrers) {
            return referrers.inverse().collection() ? Value.Aggregate.of(Type.Kind.SET, List.of()) : Value.MISSING;
        }
        return member.source() instanceof EntityLayout.Explicit
                ? explicit[member.slot()]
                : evaluation.types().derive(layout, key, this, evaluation);
    }
}
