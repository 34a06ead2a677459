package org.ifcgraph.resolver;

import java.util.List;
import java.util.stream.Collectors;
import org.ifcgraph.cypher.shared.value.PlainValueCodec;

/** One value that a path gives. It keeps its IFC type. */
public sealed interface Value {

    /**
     * The name of its entity, defined type or enumeration. Where the schema gives none, the EXPRESS type, such as {@code
     * REAL} or {@code LIST OF IfcLengthMeasure}.
     */
    String type();

    /** A string, decoded. */
    record Text(String type, String value) implements Value {}

    /** An integer. */
    record Whole(String type, long value) implements Value {}

    /** A real. */
    record Real(String type, double value) implements Value {}

    /** A boolean, or a logical that is known. */
    record Bool(String type, boolean value) implements Value {}

    /** The logical that is neither true nor false. */
    record Unknown(String type) implements Value {}

    /** An enumeration literal, without its dots. */
    record Literal(String type, String value) implements Value {}

    /** A binary's hexadecimal digits. The first counts the unused bits. */
    record Binary(String type, String digits) implements Value {}

    /** An instance of the root's model. Its node's element id is valid until the model is replaced or dropped. */
    record Instance(String type, long stepId, String elementId) implements Value {}

    /** A list that is one value: a member of a nested list, or a typed list such as an IfcArcIndex. */
    record Aggregate(String type, List<Value> members) implements Value {
        /** Copies the members. */
        public Aggregate {
            members = List.copyOf(members);
        }
    }

    /** The value without its type: a String, Long, Double or Boolean, an {@link Instance}, or a list of those. */
    default Object bare() {
        if (this instanceof Text text) {
            return text.value();
        }
        if (this instanceof Whole whole) {
            return whole.value();
        }
        if (this instanceof Real real) {
            return real.value();
        }
        if (this instanceof Bool bool) {
            return bool.value();
        }
        if (this instanceof Literal literal) {
            return literal.value();
        }
        if (this instanceof Binary binary) {
            return binary.digits();
        }
        if (this instanceof Aggregate list) {
            return list.members().stream().map(Value::bare).toList();
        }
        return this instanceof Unknown ? PlainValueCodec.UNKNOWN : this;
    }

    /** The value as people write it: {@code REI60}, {@code 0.9}, {@code #202} or {@code (1, 2, 3)}. */
    default String text() {
        if (this instanceof Aggregate list) {
            return list.members().stream().map(Value::text).collect(Collectors.joining(", ", "(", ")"));
        }
        return this instanceof Instance instance ? "#" + instance.stepId() : bare().toString();
    }
}
