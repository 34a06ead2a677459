package org.ifcgraph.validation.internal.value;

import java.util.ArrayList;
import java.util.List;

/** The comparison operators. A comparison with the indeterminate value is UNKNOWN. */
public final class Comparisons {
    private Comparisons() {}

    /** Value equality, {@code =}. Two instances are equal if they are of one entity and their attributes are equal. */
    public static Logical equal(Value left, Value right, Budget budget) {
        return compare(left, right, true, budget);
    }

    /** Instance equality, {@code :=:}. */
    public static Logical same(Value left, Value right, Budget budget) {
        return compare(left, right, false, budget);
    }

    /**
     * Equality with one of several alternatives that the schema lists, after IN or in a CASE. Strings match in any
     * letter case, since IFC's implementers treat such keywords that way.
     */
    public static Logical matches(Value value, Value alternative, Budget budget) {
        return Value.plain(value) instanceof Value.Text text && Value.plain(alternative) instanceof Value.Text other
                ? Logical.of(text.value().equalsIgnoreCase(other.value()))
                : equal(value, alternative, budget);
    }

    private static Logical compare(Value anyLeft, Value anyRight, boolean byValue, Budget budget) {
        Value left = Value.plain(anyLeft);
        Value right = Value.plain(anyRight);
        if (left == Value.MISSING || right == Value.MISSING) {
            return Logical.UNKNOWN;
        }
        if (left instanceof Value.Int one && right instanceof Value.Int other) {
            return Logical.of(one.value() == other.value());
        }
        if (left instanceof Value.Text one && right instanceof Value.Text other) {
            return Logical.of(one.value().equals(other.value()));
        }
        if (left instanceof Value.Literal one && right instanceof Value.Literal other) {
            return Logical.of(one.name().equals(other.name()));
        }
        if (left instanceof EntityValue one && right instanceof EntityValue other) {
            return one.isSame(other) || !byValue ? Logical.of(one.isSame(other)) : entities(one, other, budget);
        }
        if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
            return Logical.of(Arithmetic.real(left) == Arithmetic.real(right));
        }
        if (left instanceof Value.Aggregate one && right instanceof Value.Aggregate other) {
            return aggregates(one, other, byValue, budget);
        }
        return Logical.of(left.equals(right));
    }

    private static Logical entities(EntityValue one, EntityValue other, Budget budget) {
        Logical result = Logical.of(one.types().name().equals(other.types().name()));
        budget.enter();
        for (String key : one.explicitAttributes()) {
            if (result != Logical.FALSE) {
                result = result.and(equal(one.attribute(key), other.attribute(key), budget));
            }
        }
        budget.leave();
        return result;
    }

    private static Logical aggregates(Value.Aggregate one, Value.Aggregate other, boolean byValue, Budget budget) {
        Logical result = Logical.of(one.size() == other.size());
        boolean ordered = one.isOrdered() && other.isOrdered();
        List<Value> unmatched = ordered ? List.of() : new ArrayList<>(other.members());
        budget.enter();
        for (int i = 0; i < one.size() && result != Logical.FALSE; i++) {
            budget.spend(1);
            Value member = one.members().get(i);
            result = result.and(
                    ordered
                            ? compare(member, other.members().get(i), byValue, budget)
                            : remove(unmatched, member, byValue, budget));
        }
        budget.leave();
        return result;
    }

    /** Removes the first member that equals the value, and tells whether there was one. */
    static Logical remove(List<Value> members, Value value, boolean byValue, Budget budget) {
        budget.spendOnMembers(members.size());
        Logical found = Logical.FALSE;
        for (int i = 0; i < members.size(); i++) {
            found = found.or(compare(value, members.get(i), byValue, budget));
            if (found == Logical.TRUE) {
                members.remove(i);
                break;
            }
        }
        return found;
    }

    /** The operator IN. */
    public static Logical in(Value value, List<Value> members, Budget budget) {
        budget.spendOnMembers(members.size());
        Logical found = value == Value.MISSING ? Logical.UNKNOWN : Logical.FALSE;
        for (int i = 0; i < members.size() && found != Logical.TRUE; i++) {
            found = found.or(same(value, members.get(i), budget));
        }
        return found;
    }

    /** The operator {@code <}, or {@code <=} if {@code orEqual}. For collections, the latter tests for a subset. */
    public static Logical less(Value anyLeft, Value anyRight, boolean orEqual, Budget budget) {
        Value left = Value.plain(anyLeft);
        Value right = Value.plain(anyRight);
        if (left == Value.MISSING || right == Value.MISSING) {
            return Logical.UNKNOWN;
        }
        int order;
        if (left instanceof Value.Int one && right instanceof Value.Int other) {
            order = Long.compare(one.value(), other.value());
        } else if (left instanceof Value.Text one && right instanceof Value.Text other) {
            order = one.value().compareTo(other.value());
        } else if (left instanceof Logical one && right instanceof Logical other) {
            order = one.compareTo(other);
        } else if (orEqual && left instanceof Value.Aggregate one && right instanceof Value.Aggregate other) {
            return Logical.of(Aggregates.difference(one, other, budget).size() == 0);
        } else {
            double one = Arithmetic.real(left);
            double other = Arithmetic.real(right);
            return Logical.of(orEqual ? one <= other : one < other);
        }
        return Logical.of(orEqual ? order <= 0 : order < 0);
    }
}
