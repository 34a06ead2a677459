package org.ifcgraph.resolver.internal.render;

import java.util.List;

/** How a statement finds its roots. */
public sealed interface RootLookup {

    /** Every instance of the plan's root type. */
    record OfType(LoadFilter loads) implements RootLookup {}

    record Ids(LoadFilter loads, List<Long> stepIds, List<String> globalIds) implements RootLookup {}

    /** One node, whatever the catalog says of its model. */
    record Node(String elementId) implements RootLookup {}
}
