package org.ifcgraph.resolver;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;

/**
 * What a path gives for one root.
 *
 * @param root the root
 * @param values the values, in order and with repeats
 */
public record Resolution(Root root, List<Value> values) {

    /** Copies the values. */
    public Resolution {
        values = List.copyOf(values);
    }

    /**
     * The one value, if there is any.
     *
     * @throws IfcGraphException if there are several
     */
    public Optional<Value> single() {
        if (values.size() > 1) {
            throw unexpected(values.size() + " values", "one");
        }
        return values.stream().findFirst();
    }

    /**
     * The one string or enumeration literal, if there is any value.
     *
     * @throws IfcGraphException if there are several values, or one of another kind
     */
    public Optional<String> asString() {
        return as(String.class, "a string");
    }

    /**
     * The one real or integer, if there is any value.
     *
     * @throws IfcGraphException if there are several values, or one of another kind
     */
    public Optional<Double> asNumber() {
        return as(Number.class, "a number").map(Number::doubleValue);
    }

    /**
     * The one boolean, if there is any value and it is not the unknown logical.
     *
     * @throws IfcGraphException if there are several values, or one of another kind
     */
    public Optional<Boolean> asBoolean() {
        return single().filter(value -> !(value instanceof Value.Unknown))
                .flatMap(known -> as(Boolean.class, "a boolean"));
    }

    private <T> Optional<T> as(Class<T> kind, String wanted) {
        return single().map(value -> {
            if (!kind.isInstance(value.bare())) {
                throw unexpected("the " + value.type() + " " + value.text(), wanted);
            }
            return kind.cast(value.bare());
        });
    }

    private IfcGraphException unexpected(String found, String wanted) {
        return new IfcGraphException("For #" + root.stepId() + " in '" + root.model() + "' the path gives " + found
                + ", not " + wanted + ". Use values().");
    }
}
