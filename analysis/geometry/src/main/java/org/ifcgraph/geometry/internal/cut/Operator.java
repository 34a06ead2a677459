package org.ifcgraph.geometry.internal.cut;

/** What a Boolean operation keeps. */
public enum Operator {
    DIFFERENCE,
    INTERSECTION,
    UNION
}
