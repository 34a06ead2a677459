package org.ifcgraph.importer.internal.stored;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ifcgraph.cypher.shared.name.Names;

/**
 * A node as it is in the database.
 *
 * @param properties as the database's API gives them, with a 3D Cartesian point as a shortcut's point
 */
public record StoredNode(String id, List<String> labels, Map<String, Object> properties) {
    /** For an instance. */
    public long stepId() {
        return ((Number) requireNonNull(properties.get(Names.STEP_ID))).longValue();
    }

    public String ifcType() {
        return Objects.toString(properties.get(Names.IFC_TYPE), "");
    }

    /** For an instance. */
    public EndNode asInstance() {
        return new EndNode(id, EndNode.Role.INSTANCE, stepId(), ifcType(), properties.get(Names.GLOBAL_ID), "");
    }

    /** For a catalog node. */
    public EndNode asCatalog() {
        return new EndNode(id, EndNode.Role.CATALOG, -1, "", null, Names.CATALOG);
    }
}
