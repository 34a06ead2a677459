package org.ifcgraph.cypher.shared.value;

import org.ifcgraph.cypher.shared.name.Names;

/** Generates Cypher that reads the plain members of a list of selects as {@link AttributeCodec} stores it. */
public record TypedList(String values, String types, String offsets, String positions) {

    /** The clause that binds the variables other than {@code values}. */
    public String bind(String node, AttributeKeys keys) {
        return "WITH *, %1$s.%2$s AS %3$s, %1$s.%4$s AS %5$s, %1$s.%6$s AS %7$s"
                .formatted(
                        node,
                        Names.quote(keys.type()),
                        types,
                        Names.quote(keys.offsets()),
                        offsets,
                        Names.quote(keys.positions()),
                        positions);
    }

    public String count() {
        return "coalesce(size(%s) - 1, size(%s))".formatted(offsets, values);
    }

    /** The place in the whole list, from 1, of the plain member at an index from 0. */
    public String position(String index) {
        return "coalesce(%1$s[%2$s], %2$s + 1)".formatted(positions, index);
    }

    public String type(String index) {
        return "coalesce(%1$s[%2$s], last(%1$s))".formatted(types, index);
    }

    /** The member's value. It is a list if its type is one of {@code listTypes}. */
    public String member(String index, String listTypes) {
        return "CASE WHEN %2$s[%4$s] IN %5$s THEN %1$s[%3$s[%4$s]..%3$s[%4$s + 1]] ELSE %1$s[coalesce(%3$s[%4$s], %4$s)] END"
                .formatted(values, types, offsets, index, listTypes);
    }
}
