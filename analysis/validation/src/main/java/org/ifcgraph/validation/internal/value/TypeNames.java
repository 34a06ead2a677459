package org.ifcgraph.validation.internal.value;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ifcgraph.schema.Type;
import org.jspecify.annotations.Nullable;

/** The names that TYPEOF gives for the values of one type: its own, its supertypes' and those of its selects. */
public final class TypeNames {
    public static final TypeNames NONE = new TypeNames("", List.of());

    private final String name;
    private final Set<String> keys;
    private final Value.Aggregate asSet;

    /**
     * @param name the type's own name, in the schema's spelling
     * @param keys in upper case, and qualified with the schema's name unless the type is built in
     */
    public TypeNames(String name, Collection<String> keys) {
        this.name = name;
        this.keys = new LinkedHashSet<>(keys);
        List<Value> members = new ArrayList<>();
        for (String key : this.keys) {
            members.add(new Value.Text(key));
        }
        this.asSet = Value.Aggregate.of(Type.Kind.SET, members);
    }

    /** The result of TYPEOF. It is empty for the indeterminate value. */
    public static TypeNames of(Value value) {
        if (value instanceof EntityValue entity) {
            return entity.types();
        }
        if (value instanceof Value.Typed typed) {
            return typed.type();
        }
        if (value instanceof Value.Aggregate aggregate) {
            return new TypeNames("", List.of(aggregate.kind().name()));
        }
        Type.Simple simple = simpleTypeOf(value);
        return simple == null ? NONE : new TypeNames("", generalizations(simple));
    }

    private static Type.@Nullable Simple simpleTypeOf(Value value) {
        if (value instanceof Logical) {
            return value == Logical.UNKNOWN ? Type.Simple.LOGICAL : Type.Simple.BOOLEAN;
        }
        if (value instanceof Value.Int) {
            return Type.Simple.INTEGER;
        }
        if (value instanceof Value.Real) {
            return Type.Simple.REAL;
        }
        if (value instanceof Value.Text) {
            return Type.Simple.STRING;
        }
        return value instanceof Value.Binary ? Type.Simple.BINARY : null;
    }

    /** A built-in type, and the built-in types of which it is a special case. */
    public static List<String> generalizations(Type.Simple type) {
        return switch (type) {
            case INTEGER -> List.of("INTEGER", "REAL", "NUMBER");
            case REAL -> List.of("REAL", "NUMBER");
            case BOOLEAN -> List.of("BOOLEAN", "LOGICAL");
            default -> List.of(type.name());
        };
    }

    /** The type's own name, or an empty string for a built-in type. */
    public String name() {
        return name;
    }

    public boolean contains(String key) {
        return keys.contains(key);
    }

    public Value.Aggregate asSet() {
        return asSet;
    }
}
