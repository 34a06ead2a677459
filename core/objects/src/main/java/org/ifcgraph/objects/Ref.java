package org.ifcgraph.objects;

import java.util.Optional;

/**
 * Identifies an instance by its STEP id, entity, GlobalId and Name.
 *
 * @param stepId its STEP id
 * @param ifcType its entity
 * @param globalId its GlobalId, if it has one
 * @param name its Name, if it has one
 */
public record Ref(long stepId, String ifcType, Optional<String> globalId, Optional<String> name) {

    /** The name, or else the entity and id, as in {@code IfcWall #12}. */
    public String label() {
        return name.filter(text -> !text.isEmpty()).orElseGet(() -> ifcType + " #" + stepId);
    }
}
