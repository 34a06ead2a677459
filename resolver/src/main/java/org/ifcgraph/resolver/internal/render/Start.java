package org.ifcgraph.resolver.internal.render;

import java.util.List;

/** How a statement finds its roots. */
public sealed interface Start {

    /** Every instance of the plan's root type. */
    record OfType(Loads loads) implements Start {}

    record Ids(Loads loads, List<Long> stepIds, List<String> globalIds) implements Start {}

    /** One node, whatever the catalog says of its model. */
    record Node(String elementId) implements Start {}
}
