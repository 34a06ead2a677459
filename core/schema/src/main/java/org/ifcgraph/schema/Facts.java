package org.ifcgraph.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A schema as it is written down: each entity with only what it declares itself. */
record Facts(String identifier, List<Declaration> types, List<EntityFacts> entities) {

    /** An attribute or derived name that repeats an inherited one redeclares it. */
    record EntityFacts(
            String name,
            @Nullable String supertype,
            boolean isAbstract,
            List<Attribute> attributes,
            List<String> derived,
            List<Inverse> inverses) {}
}
