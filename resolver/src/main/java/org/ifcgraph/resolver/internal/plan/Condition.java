package org.ifcgraph.resolver.internal.plan;

import java.util.List;

/** A test of the current node. */
public sealed interface Condition {

    /** The node has the label of one of the branches. If there are no branches, no node passes. */
    record IsA(List<Branch> branches) implements Condition {}

    /** It has {@code label} and none of {@code except}. */
    record Branch(String label, List<String> except) {}

    /** One of the attributes that name instances holds {@code name}, or its property set has that name. */
    record Named(String name, List<NameAttribute> attributes, boolean byPropertySet) implements Condition {}

    /** An attribute, and which nodes it names: all if there is no condition. */
    record NameAttribute(String attribute, List<Condition> owners) {}

    /** A property set has this name, or the relationship that leads to it was selected by its own name. */
    record SetNamed(String name) implements Condition {}

    /** A single value counts as a list of one. */
    record IsFirst(int position) implements Condition {}

    record HoldsNoInstances(String attribute) implements Condition {}

    /** A select attribute holds a value of this defined type. */
    record HoldsType(String attribute, String type) implements Condition {}
}
