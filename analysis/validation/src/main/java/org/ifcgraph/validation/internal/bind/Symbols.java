package org.ifcgraph.validation.internal.bind;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Declaration;
import org.ifcgraph.schema.Inverse;
import org.ifcgraph.schema.Schema;
import org.ifcgraph.schema.shared.ExpressFile;
import org.ifcgraph.schema.shared.Facts;
import org.jspecify.annotations.Nullable;

/** The names that a schema declares for all of its code. */
public final class Symbols {
    private final Schema schema;
    private final String prefix;
    private final Map<String, String> functions = new HashMap<>();
    private final Map<String, String> attributes = new HashMap<>();
    private final Set<String> literals = new HashSet<>();

    /** @param file has the code. It may be of another edition than {@code schema}, which the model was read with */
    public Symbols(Schema schema, ExpressFile file) {
        this.schema = schema;
        this.prefix = file.facts().identifier() + ".";
        for (ExpressFile.Excerpt excerpt : file.excerpts()) {
            if (excerpt.part() == ExpressFile.Part.FUNCTION || excerpt.part() == ExpressFile.Part.CONSTANT) {
                functions.put(Facts.key(excerpt.name()), excerpt.name());
            }
        }
        for (Facts.EntityFacts entity : file.facts().entities()) {
            for (Attribute attribute : entity.attributes()) {
                attributes.put(Facts.key(attribute.name()), attribute.name());
            }
            for (Inverse inverse : entity.inverses()) {
                attributes.put(Facts.key(inverse.name()), inverse.name());
            }
            for (String derived : entity.derived()) {
                attributes.put(Facts.key(derived), derived);
            }
        }
        for (Declaration type : file.facts().types()) {
            if (type instanceof Declaration.Enumeration enumeration) {
                literals.addAll(enumeration.literals());
            }
        }
    }

    public Schema schema() {
        return schema;
    }

    /** The schema's name and a dot, which TYPEOF puts before each declared name. */
    public String prefix() {
        return prefix;
    }

    /** The declared spelling of a function or a constant. */
    @Nullable
    String function(String name) {
        return functions.get(Facts.key(name));
    }

    /** The declared spelling of an attribute that any entity has. */
    @Nullable
    String attribute(String name) {
        return attributes.get(Facts.key(name));
    }

    boolean isLiteral(String name) {
        return literals.contains(Facts.key(name));
    }
}
