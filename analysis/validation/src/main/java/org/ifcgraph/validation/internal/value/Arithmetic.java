package org.ifcgraph.validation.internal.value;

/** The arithmetic operators, which also join strings and collections. An indeterminate operand gives that result. */
public final class Arithmetic {
    private Arithmetic() {}

    static boolean isNumber(Value plain) {
        return plain instanceof Value.Real || plain instanceof Value.Int;
    }

    public static double real(Value value) {
        Value plain = Value.plain(value);
        if (plain instanceof Value.Real real) {
            return real.value();
        }
        if (plain instanceof Value.Int integer) {
            return (double) integer.value();
        }
        throw CannotEvaluate.expected("a number", value);
    }

    public static long integer(Value value) {
        return Value.plain(value) instanceof Value.Int integer ? integer.value() : (long) real(value);
    }

    /** A result that is not a number, such as the square root of -1, is indeterminate. */
    public static Value number(double value) {
        return Double.isNaN(value) ? Value.MISSING : new Value.Real(value);
    }

    /** Integers stay integers unless the result is too large to be exact. */
    private static Value number(double value, Value left, Value right) {
        return left instanceof Value.Int && right instanceof Value.Int && Math.abs(value) < 0x1p53
                ? new Value.Int((long) value)
                : number(value);
    }

    public static Value plus(Value anyLeft, Value anyRight, Budget budget) {
        Value left = Value.plain(anyLeft);
        Value right = Value.plain(anyRight);
        if (left == Value.MISSING || right == Value.MISSING) {
            return Value.MISSING;
        }
        if (left instanceof Value.Aggregate || right instanceof Value.Aggregate) {
            return Aggregates.union(anyLeft, anyRight, budget);
        }
        if (left instanceof Value.Text one && right instanceof Value.Text other) {
            budget.spendOnMembers((long) one.value().length() + other.value().length());
            return new Value.Text(one.value() + other.value());
        }
        return number(real(left) + real(right), left, right);
    }

    public static Value minus(Value anyLeft, Value anyRight, Budget budget) {
        Value left = Value.plain(anyLeft);
        Value right = Value.plain(anyRight);
        if (left == Value.MISSING || right == Value.MISSING) {
            return Value.MISSING;
        }
        return left instanceof Value.Aggregate aggregate
                ? Aggregates.difference(aggregate, right, budget)
                : number(real(left) - real(right), left, right);
    }

    public static Value times(Value anyLeft, Value anyRight, Budget budget) {
        Value left = Value.plain(anyLeft);
        Value right = Value.plain(anyRight);
        if (left == Value.MISSING || right == Value.MISSING) {
            return Value.MISSING;
        }
        return left instanceof Value.Aggregate one && right instanceof Value.Aggregate other
                ? Aggregates.intersection(one, other, budget)
                : number(real(left) * real(right), left, right);
    }

    public static Value divide(Value left, Value right) {
        return isUndefinedDivision(left, right) ? Value.MISSING : number(real(left) / real(right));
    }

    public static Value div(Value left, Value right) {
        return isUndefinedDivision(left, right) || integer(right) == 0
                ? Value.MISSING
                : new Value.Int(Math.floorDiv(integer(left), integer(right)));
    }

    public static Value mod(Value left, Value right) {
        return isUndefinedDivision(left, right) || integer(right) == 0
                ? Value.MISSING
                : new Value.Int(Math.floorMod(integer(left), integer(right)));
    }

    private static boolean isUndefinedDivision(Value left, Value right) {
        return left == Value.MISSING || right == Value.MISSING || real(right) == 0;
    }

    public static Value power(Value left, Value right) {
        if (left == Value.MISSING || right == Value.MISSING) {
            return Value.MISSING;
        }
        double result = Math.pow(real(left), real(right));
        return real(right) < 0 ? number(result) : number(result, Value.plain(left), Value.plain(right));
    }

    public static Value negate(Value value) {
        Value plain = Value.plain(value);
        return plain == Value.MISSING ? plain : number(-real(plain), plain, plain);
    }
}
