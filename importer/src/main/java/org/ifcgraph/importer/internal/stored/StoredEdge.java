package org.ifcgraph.importer.internal.stored;

import java.util.Map;
import org.ifcgraph.importer.internal.step.Warnings;

/**
 * A relationship as it is in the database.
 *
 * @param named whether its start has a STEP text for an attribute of its type, which names its end
 */
public record StoredEdge(
        String id, String type, Map<String, Object> properties, EndNode start, EndNode end, boolean named) {
    @Override
    public String toString() {
        return start + "-[:" + Warnings.excerpt(type) + "]->" + end;
    }
}
