package org.ifcgraph.schema.shared;

import java.util.List;
import java.util.Locale;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Inverse;
import org.jspecify.annotations.Nullable;

/** The declarations of a schema as they are written. An entity lists only what it declares, not what it inherits. */
public record Facts(String identifier, List<Declaration> types, List<EntityFacts> entities) {
    /** One entity. An attribute or a derived attribute that has the name of an inherited one redeclares it. */
    public record EntityFacts(
            String name,
            @Nullable String supertype,
            boolean isAbstract,
            List<Attribute> attributes,
            List<String> derived,
            List<Inverse> inverses) {}

    /** The form in which names are compared, since EXPRESS ignores letter case. */
    public static String key(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
