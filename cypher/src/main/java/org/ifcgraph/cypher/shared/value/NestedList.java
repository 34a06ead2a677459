package org.ifcgraph.cypher.shared.value;

import org.ifcgraph.cypher.shared.name.Names;

/**
 * Generates Cypher that reads a nested list as {@link AttributeCodec} stores it. The fields are the names of Cypher
 * variables.
 */
public record NestedList(String values, String width, String offsets) {

    /** The clause that binds the variables other than {@code values}. */
    public String bind(String node, AttributeKeys keys) {
        return "WITH *, %1$s.%2$s AS %3$s, %1$s.%4$s AS %5$s"
                .formatted(node, Names.quote(keys.width()), width, Names.quote(keys.offsets()), offsets);
    }

    public String count() {
        return "coalesce(size(%s) / %s, size(%s) - 1)".formatted(values, width, offsets);
    }

    /** The inner list at an index from 0. */
    public String member(String index) {
        return "%1$s[coalesce(%4$s * %2$s, %3$s[%4$s])..coalesce((%4$s + 1) * %2$s, %3$s[%4$s + 1])]"
                .formatted(values, width, offsets, index);
    }
}
