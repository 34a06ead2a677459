package org.ifcgraph.objects;

import java.util.Optional;
import org.ifcgraph.objects.shared.unit.Scale;

/**
 * One value of a property.
 *
 * @param type its defined type or enumeration, such as IfcLengthMeasure; for a {@link Ref}, the entity
 * @param value a String, Long, Double or Boolean, a list of those, or a {@link Ref}. The unknown logical is {@code "UNKNOWN"}
 * @param role what it is to its property
 * @param unit its unit, if it is a number that has one
 */
public record Datum(String type, Object value, Role role, Optional<Unit> unit) {

    /** The role of a value within its property. */
    public enum Role {
        VALUE,
        LOWER,
        UPPER,
        SET_POINT,
        /** A defining value of a table. The corresponding defined value has the role {@link #VALUE}. */
        DEFINING
    }

    /** This value in SI. One that has no unit, or whose unit has no {@link Unit#si()}, stays as it is. */
    public Datum inSi() {
        return unit.orElse(null) instanceof Scale scale && scale.convertible()
                ? new Datum(type, scale.convert(value, scale.inSi()), role, scale.si())
                : this;
    }

    /** Whether it has a unit that cannot be converted to SI. */
    public boolean isInconvertible() {
        return unit.isPresent() && unit.get().si().isEmpty();
    }
}
