package org.ifcgraph.diff;

import java.util.Locale;

/** What of an object can change. Later releases may add aspects. */
public enum Aspect {
    ENTITY,
    ATTRIBUTE,
    TYPE,
    /** A property or a quantity. */
    PROPERTY,
    CONTAINER,
    STOREY,
    PARENT,
    GROUP,
    /** The opening that it fills. */
    OPENING,
    MATERIAL,
    CLASSIFICATION,
    DOCUMENT,
    PLACEMENT,
    SHAPE,
    /** The storeys and other structures that reference it without containing it. */
    REFERENCE,
    /** A project's map conversion and coordinate system. */
    GEOREFERENCE,
    /** The elements and ports that it is connected to. */
    CONNECTION,
    /** A space's boundaries. */
    BOUNDARY,
    /** The order of the parts that it nests. */
    ORDER;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** Its name in reports, such as {@code placement}. */
    public String label() {
        return label;
    }
}
