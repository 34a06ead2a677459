package org.ifcgraph.objects;

import java.util.List;

/** A property, a quantity, or an attribute of a predefined set. Later releases may add methods. */
public interface Property {

    /** The kinds of property. */
    enum Kind {
        /** A single value, a simple quantity, or an attribute that holds one value. */
        SINGLE,
        ENUMERATED,
        LIST,
        BOUNDED,
        TABLE,
        /** Its value is a {@link Ref}. */
        REFERENCE
    }

    /** Its set's Name, or the set's entity if it has none. */
    String set();

    /** Its name. A member of a complex property is {@code Outer.Inner}. */
    String name();

    /** {@code Set.Property}. */
    default String key() {
        return set() + "." + name();
    }

    /** Its kind. */
    Kind kind();

    /** Its values as the file has them, each with its unit. Empty if it is unset. */
    List<Datum> values();

    /** Whether it comes from the object's type. */
    boolean inherited();

    /** The STEP id of the property, the quantity or the predefined set. */
    long stepId();
}
