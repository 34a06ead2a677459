package org.ifcgraph.resolver.internal.render;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Model;

/** The loads in which a statement seeks its roots. */
public sealed interface Loads {

    /** The statement asks the catalog for the whole load of one model, or of each that has its edition. */
    record Current(Optional<String> model) implements Loads {}

    /** The caller has read the catalog, and checks afterwards that these are unchanged. That leaves less to plan. */
    record Known(List<Model> models) implements Loads {}
}
