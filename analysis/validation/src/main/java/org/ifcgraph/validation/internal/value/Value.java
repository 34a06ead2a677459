package org.ifcgraph.validation.internal.value;

import java.util.List;
import org.ifcgraph.schema.Type;

/** A value of EXPRESS. All values are immutable: an assignment to a part of one makes a changed copy. */
public sealed interface Value
        permits Value.Missing,
                Value.Int,
                Value.Real,
                Value.Text,
                Value.Binary,
                Value.Literal,
                Value.Typed,
                Value.Aggregate,
                Logical,
                EntityValue {

    /** The indeterminate value, which EXPRESS writes as {@code ?}. An unset attribute has it. */
    Value MISSING = Missing.VALUE;

    /** The type of {@link #MISSING}. */
    enum Missing implements Value {
        VALUE
    }

    record Int(long value) implements Value {}

    record Real(double value) implements Value {}

    record Text(String value) implements Value {}

    /** Hexadecimal digits as a file has them: the first digit is the number of unused bits. */
    record Binary(String digits) implements Value {
        public long bits() {
            return digits.isEmpty() ? 0 : 4L * (digits.length() - 1) - Character.digit(digits.charAt(0), 16);
        }
    }

    /** A literal of an enumeration, in upper case. */
    record Literal(String name) implements Value {}

    /** A value of a defined type. Only TYPEOF sees the type; every other operation takes the {@link #plain} value. */
    record Typed(TypeNames type, Value value) implements Value {}

    /** A list, set, bag or array. Its members must not be changed after it has been made. */
    record Aggregate(Type.Kind kind, long firstIndex, List<Value> members) implements Value {
        public static Aggregate of(Type.Kind kind, List<Value> members) {
            return new Aggregate(kind, 1, members);
        }

        public int size() {
            return members.size();
        }

        public boolean isOrdered() {
            return kind == Type.Kind.LIST || kind == Type.Kind.ARRAY;
        }
    }

    /** The value without its defined type. */
    static Value plain(Value value) {
        return value instanceof Typed typed ? typed.value() : value;
    }
}
