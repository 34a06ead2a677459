package org.ifcgraph.resolver.internal.text;

import java.util.List;
import java.util.regex.Pattern;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.IfcReference;

/** One IfcReference without its InnerReference. An empty string means that the attribute is omitted. */
public record Link(String type, String attribute, String name, List<Integer> positions) {
    private static final Pattern IDENTIFIER = Pattern.compile("([A-Za-z]\\w*)?");

    public static final Link EMPTY = new Link("", "", "", List.of());

    public Link {
        for (String identifier : List.of(type, attribute)) {
            if (!IDENTIFIER.matcher(identifier).matches()) {
                throw new IfcGraphException("'" + identifier
                        + "' cannot name a type or an attribute. Use letters, digits and underscores.");
            }
        }
        if (positions.size() > IfcReference.MAX_LINKS
                || positions.stream().anyMatch(position -> position == null || position < 1)) {
            throw new IfcGraphException("List positions count from 1, and a link has " + IfcReference.MAX_LINKS
                    + " at most: " + positions + ".");
        }
        positions = List.copyOf(positions);
    }

    /** Whether it has a name or positions. */
    public boolean selects() {
        return !name.isEmpty() || !positions.isEmpty();
    }
}
