package org.ifcgraph.objects;

import java.util.List;

/** An attribute or a property that some of the instances of a type have. Later releases may add methods. */
public interface KeyUse {

    /** The attribute's name, or {@code Set.Property}. */
    String key();

    /** Whether it is an attribute. */
    boolean isAttribute();

    /** The text that selects it as a column of a schedule, quoted if necessary. */
    String column();

    /** The node keys that hold it, quoted for Cypher. For a property, these keys are shortcuts. */
    List<String> cypherKeys();

    /** How many of the instances have a value for it. */
    long count();

    /** The units that its values are in. */
    List<Unit> units();

    /** A few different values, as the file has them. */
    List<Object> examples();
}
