package org.ifcgraph.cypher.shared.value;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The properties that can hold one attribute.
 *
 * @param value the value; for a nested list, all its innermost values in one array
 * @param type the type of a typed value, or of each member in a list of those
 * @param width the length that all members of a nested list share
 * @param offsets else, where each member starts in the array, from 0, and then where the last one ends
 * @param positions the place of each plain member, from 1, in a list that holds references too
 * @param step the attribute's STEP text, where the rest does not tell exactly what the file had
 */
public record AttributeKeys(String value, String type, String width, String offsets, String positions, String step) {
    private static final Map<String, AttributeKeys> KNOWN = new ConcurrentHashMap<>();

    /**
     * The keys for an attribute. They are cached, which is safe because schemas have a limited number of attribute
     * names.
     */
    public static AttributeKeys of(String attribute) {
        AttributeKeys keys = KNOWN.get(attribute);
        return keys != null ? keys : KNOWN.computeIfAbsent(attribute, AttributeKeys::spell);
    }

    private static AttributeKeys spell(String attribute) {
        return new AttributeKeys(
                attribute,
                "typeOf" + attribute,
                "widthOf" + attribute,
                "offsetsOf" + attribute,
                "positionsOf" + attribute,
                "stepOf" + attribute);
    }

    /** The keys that hold the value itself, which are all except {@link #step}. */
    public List<String> natural() {
        return List.of(value, type, width, offsets, positions);
    }
}
