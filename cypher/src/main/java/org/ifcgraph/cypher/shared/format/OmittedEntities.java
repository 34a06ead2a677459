package org.ifcgraph.cypher.shared.format;

import java.util.List;
import org.ifcgraph.schema.Entity;

/** What an import without geometry leaves out. */
public final class OmittedEntities {
    /** Instances of these entities are always left out, and so is every instance that only they refer to. */
    public static final List<String> SHAPES = List.of(
            "IfcProductDefinitionShape",
            "IfcShapeRepresentation",
            "IfcTopologyRepresentation",
            "IfcRepresentationMap",
            "IfcShapeAspect");

    /**
     * Entities such as styles, which refer to a shape. An instance is kept only if another kept instance refers to it.
     */
    public static final List<String> DRESSINGS = List.of(
            "IfcStyledItem",
            "IfcPresentationLayerAssignment",
            "IfcIndexedColourMap",
            "IfcTextureCoordinate",
            "IfcTextureCoordinateIndices");

    private OmittedEntities() {}

    public static boolean isShape(Entity entity) {
        return SHAPES.stream().anyMatch(entity::isA);
    }

    public static boolean isDressing(Entity entity) {
        return DRESSINGS.stream().anyMatch(entity::isA);
    }
}
