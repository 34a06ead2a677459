package org.ifcgraph.schema.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.ifcgraph.schema.Entity;

/**
 * The facts of a schema that only validation needs: the bounds of collections and of inverse attributes, the widths of
 * strings and binaries, and UNIQUE rules. They are bundled in a table of their own, so other commands do not load them.
 *
 * @param limits the limits of a defined type by its name, and those of an attribute or inverse attribute by {@code
 *     Entity.Attribute}. Declarations without any limit are left out
 */
public record Constraints(Map<String, Limits> limits, List<Unique> uniques) {
    /** For a schema whose constraints are not known. */
    public static final Constraints NONE = new Constraints(Map.of(), List.of());

    /** Stands for an upper bound or a width that the schema leaves open. */
    public static final int UNLIMITED = Integer.MAX_VALUE;

    /**
     * The bounds of one collection. They limit the number of members, except in an ARRAY, where they are the first and
     * the last index.
     *
     * @param unique whether the members are declared as UNIQUE
     * @param optional whether the members are declared as OPTIONAL
     */
    public record Bounds(int low, int high, boolean unique, boolean optional) {
        public static final Bounds NONE = new Bounds(0, UNLIMITED, false, false);
    }

    /**
     * The limits written in one type expression, such as {@code LIST [1:?] OF STRING(255)}.
     *
     * @param collections the bounds of each nested collection, outermost first
     * @param width the greatest length of the innermost string or binary
     * @param fixed whether the length must be exactly {@code width}
     */
    public record Limits(List<Bounds> collections, int width, boolean fixed) {
        public static final Limits NONE = new Limits(List.of(), UNLIMITED, false);

        public Bounds bounds(int depth) {
            return depth < collections.size() ? collections.get(depth) : Bounds.NONE;
        }
    }

    /** A UNIQUE rule: no two instances of the entity may agree in all of these attributes. */
    public record Unique(String entity, String label, List<String> attributes) {}

    /** The constraints of a bundled edition. */
    public static Constraints bundled(String edition) {
        String resource = "/org/ifcgraph/schema/" + edition + ".constraints";
        try (InputStream in = requireNonNull(Constraints.class.getResourceAsStream(resource), edition)) {
            return ConstraintTable.read(new String(in.readAllBytes(), ISO_8859_1));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Limits ofType(String type) {
        return limits.getOrDefault(type, Limits.NONE);
    }

    /** The limits of an attribute or an inverse attribute, from its nearest declaration that has any. */
    public Limits ofAttribute(Entity entity, String attribute) {
        for (String owner : entity.lineage()) {
            Limits found = limits.get(owner + "." + attribute);
            if (found != null) {
                return found;
            }
        }
        return Limits.NONE;
    }

    /** The text of the bundled table. */
    public String toTable() {
        return ConstraintTable.write(this);
    }
}
