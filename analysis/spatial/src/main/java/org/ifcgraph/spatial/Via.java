package org.ifcgraph.spatial;

/** What a person passes on the way from one space to the next. Later releases may add constants. */
public enum Via {
    DOOR,
    /** An opening in a wall that nothing fills. */
    OPENING,
    /** There is no wall between the two. */
    OPEN,
    STAIR,
    RAMP,
    LIFT
}
