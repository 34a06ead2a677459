package org.ifcgraph.validation.internal.value;

/** The three truth values of EXPRESS, in their order. */
public enum Logical implements Value {
    FALSE,
    UNKNOWN,
    TRUE;

    public static Logical of(boolean holds) {
        return holds ? TRUE : FALSE;
    }

    /** A value as a condition. The indeterminate value counts as UNKNOWN. */
    public static Logical of(Value value) {
        Value plain = Value.plain(value);
        if (plain instanceof Logical logical) {
            return logical;
        }
        if (plain == Value.MISSING) {
            return UNKNOWN;
        }
        throw CannotEvaluate.expected("TRUE or FALSE", value);
    }

    public Logical not() {
        return this == UNKNOWN ? UNKNOWN : of(this == FALSE);
    }

    public Logical and(Logical other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public Logical or(Logical other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Logical xor(Logical other) {
        return this == UNKNOWN || other == UNKNOWN ? UNKNOWN : of(this != other);
    }
}
