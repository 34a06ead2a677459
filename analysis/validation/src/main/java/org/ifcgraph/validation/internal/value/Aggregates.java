package org.ifcgraph.validation.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.ifcgraph.schema.Type;

/** The operations on lists, sets, bags and arrays. */
public final class Aggregates {
    private Aggregates() {}

    public static Value.Aggregate require(Value value) {
        if (Value.plain(value) instanceof Value.Aggregate aggregate) {
            return aggregate;
        }
        throw CannotEvaluate.expected("a collection", value);
    }

    /** The member at an index. It is indeterminate if the index is out of range. */
    public static Value member(Value collection, Value index) {
        if (collection == Value.MISSING || index == Value.MISSING) {
            return Value.MISSING;
        }
        Value.Aggregate aggregate = require(collection);
        long offset = Arithmetic.integer(index) - aggregate.firstIndex();
        return offset < 0 || offset >= aggregate.size()
                ? Value.MISSING
                : aggregate.members().get((int) offset);
    }

    /** A copy with one member replaced. */
    public static Value withMember(Value collection, Value index, Value member, Budget budget) {
        if (collection == Value.MISSING || index == Value.MISSING) {
            return Value.MISSING;
        }
        Value.Aggregate aggregate = require(collection);
        long offset = Arithmetic.integer(index) - aggregate.firstIndex();
        if (offset < 0 || offset >= aggregate.size()) {
            throw new CannotEvaluate("it assigns to index " + ValueText.of(index) + " of " + ValueText.of(collection));
        }
        budget.spendOnMembers(aggregate.size());
        List<Value> members = new ArrayList<>(aggregate.members());
        members.set((int) offset, member);
        return new Value.Aggregate(aggregate.kind(), aggregate.firstIndex(), members);
    }

    /**
     * The value as a variable of a collection type holds it.
     *
     * @param firstIndex of an array, or the indeterminate value to keep the present one
     */
    public static Value convert(Value value, Type.Kind kind, Value firstIndex, Budget budget) {
        if (!(Value.plain(value) instanceof Value.Aggregate aggregate)) {
            return value;
        }
        long first = kind != Type.Kind.ARRAY
                ? 1
                : firstIndex == Value.MISSING ? aggregate.firstIndex() : Arithmetic.integer(firstIndex);
        if (aggregate.kind() == kind && aggregate.firstIndex() == first) {
            return value;
        }
        return kind == Type.Kind.SET
                ? union(Value.Aggregate.of(kind, List.of()), aggregate, budget)
                : new Value.Aggregate(kind, first, aggregate.members());
    }

    /** Either operand may be a single member. A set takes only the members that it does not have yet. */
    static Value.Aggregate union(Value left, Value right, Budget budget) {
        Type.Kind kind = Value.plain(left) instanceof Value.Aggregate first
                ? first.kind()
                : require(right).kind();
        List<Value> members = new ArrayList<>(membersOf(left));
        budget.spendOnMembers((long) members.size() + membersOf(right).size());
        for (Value member : membersOf(right)) {
            if (kind != Type.Kind.SET || Comparisons.in(member, members, budget) != Logical.TRUE) {
                members.add(member);
            }
        }
        return Value.Aggregate.of(kind, members);
    }

    static Value.Aggregate difference(Value.Aggregate left, Value right, Budget budget) {
        budget.spendOnMembers(left.size());
        List<Value> members = new ArrayList<>(left.members());
        for (Value member : membersOf(right)) {
            Comparisons.remove(members, member, false, budget);
        }
        return Value.Aggregate.of(left.kind(), members);
    }

    static Value.Aggregate intersection(Value.Aggregate left, Value.Aggregate right, Budget budget) {
        budget.spendOnMembers(right.size());
        List<Value> unmatched = new ArrayList<>(right.members());
        List<Value> common = new ArrayList<>();
        for (Value member : left.members()) {
            if (Comparisons.remove(unmatched, member, false, budget) == Logical.TRUE) {
                common.add(member);
            }
        }
        boolean set = left.kind() == Type.Kind.SET || right.kind() == Type.Kind.SET;
        return Value.Aggregate.of(set ? Type.Kind.SET : Type.Kind.BAG, common);
    }

    private static List<Value> membersOf(Value value) {
        return Value.plain(value) instanceof Value.Aggregate aggregate ? aggregate.members() : List.of(value);
    }
}
