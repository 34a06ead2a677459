package org.ifcgraph.ids.internal.rules;

import org.ifcgraph.IfcGraphException;
import org.jspecify.annotations.Nullable;

/** Where something stands in a rule file. The specification's name is null outside one. */
public record Place(String file, int line, @Nullable String specification) {
    public IfcGraphException refusal(String cause) {
        return new IfcGraphException(file + ", line " + line
                + (specification == null ? "" : ", specification '" + specification + "'") + ": " + cause);
    }
}
