package org.ifcgraph.validation.internal.value;

/** The built-in functions of EXPRESS that take one argument and need no model. */
public enum Builtin {
    ABS,
    ACOS,
    ASIN,
    BLENGTH,
    COS,
    EXISTS,
    EXP,
    HIINDEX,
    LENGTH,
    LOG,
    LOG10,
    LOINDEX,
    ODD,
    SIN,
    SIZEOF,
    SQRT,
    TAN,
    TYPEOF;

    public Value apply(Value value) {
        if (value == Value.MISSING && this != EXISTS && this != TYPEOF) {
            return value;
        }
        return switch (this) {
            case EXISTS -> Logical.of(value != Value.MISSING);
            case TYPEOF -> TypeNames.of(value).asSet();
            case SIZEOF -> new Value.Int(Aggregates.require(value).size());
            case LOINDEX -> new Value.Int(Aggregates.require(value).firstIndex());
            case HIINDEX -> lastIndex(Aggregates.require(value));
            case LENGTH, BLENGTH -> length(value);
            case ABS -> Arithmetic.real(value) < 0 ? Arithmetic.negate(value) : value;
            case ODD -> Logical.of(Arithmetic.integer(value) % 2 != 0);
            case SQRT -> Arithmetic.number(Math.sqrt(Arithmetic.real(value)));
            case SIN -> Arithmetic.number(Math.sin(Arithmetic.real(value)));
            case COS -> Arithmetic.number(Math.cos(Arithmetic.real(value)));
            case TAN -> Arithmetic.number(Math.tan(Arithmetic.real(value)));
            case ASIN -> Arithmetic.number(Math.asin(Arithmetic.real(value)));
            case ACOS -> Arithmetic.number(Math.acos(Arithmetic.real(value)));
            case EXP -> Arithmetic.number(Math.exp(Arithmetic.real(value)));
            case LOG -> Arithmetic.number(Math.log(Arithmetic.real(value)));
            case LOG10 -> Arithmetic.number(Math.log10(Arithmetic.real(value)));
        };
    }

    private static Value lastIndex(Value.Aggregate aggregate) {
        return new Value.Int(aggregate.firstIndex() + aggregate.size() - 1);
    }

    private static Value length(Value value) {
        if (Value.plain(value) instanceof Value.Text text) {
            return new Value.Int(text.value().codePointCount(0, text.value().length()));
        }
        if (Value.plain(value) instanceof Value.Binary binary) {
            return new Value.Int(binary.bits());
        }
        throw CannotEvaluate.expected("a string or a binary", value);
    }
}
