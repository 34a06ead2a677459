package org.ifcgraph.resolver.internal.render;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.cypher.Model;

/** The loads in which a statement looks for its roots. */
public sealed interface LoadFilter {

    /**
     * The statement itself looks up the complete loads in the catalog: that of one model, or those of all models with
     * its edition.
     */
    record Current(Optional<String> model) implements LoadFilter {}

    /**
     * The caller has read the catalog, and checks afterwards that these models are unchanged. This gives a simpler
     * statement to plan.
     */
    record Known(List<Model> models) implements LoadFilter {}
}
