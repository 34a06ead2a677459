package org.ifcgraph.objects.shared.rule;

import java.util.List;
import java.util.Optional;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The IFC4 entities that an IFC2X3 model expresses through type objects. IFC2X3 has no IfcLamp. It has an IfcFlowTerminal
 * whose type is an IfcLampType, and IDS treats that as an IfcLamp. Selections do the same.
 */
public final class ImpliedEntities {
    private static final String TYPE = "Type";

    private ImpliedEntities() {}

    /** The entity that an object's type implies, such as IfcLamp. */
    public static Optional<String> of(Instance object, @Nullable Instance type, Schema schema) {
        Entity typeEntity = type == null ? null : type.entity();
        return typeEntity == null ? Optional.empty() : implied(typeEntity, object.ifcType(), schema);
    }

    /** Every entity that a type could imply for an instance of this entity. */
    public static List<String> possibleFor(Entity occurrence, Schema schema) {
        return isBeforeIfc4(schema) && occurrence.isA("IfcElement")
                ? schema.entities().stream()
                        .flatMap(type -> implied(type, occurrence.name(), schema).stream())
                        .toList()
                : List.of();
    }

    /** The entities whose instances can stand for this name: IfcFlowTerminal for IfcLamp. Empty if no type implies it. */
    public static List<String> occurrencesOf(String name, Schema schema) {
        return schema.entity(name + TYPE).stream()
                .flatMap(type -> occurrencesOf(type, schema).stream())
                .filter(occurrence -> schema.entity(occurrence).isPresent())
                .toList();
    }

    private static Optional<String> implied(Entity type, String occurrence, Schema schema) {
        return occurrencesOf(type, schema).contains(occurrence)
                ? Optional.of(withoutSuffix(type.name()))
                : Optional.empty();
    }

    private static List<String> occurrencesOf(Entity type, Schema schema) {
        if (!isBeforeIfc4(schema)
                || type.lineage().size() < 2
                || !type.name().endsWith(TYPE)
                || !type.lineage().get(1).endsWith(TYPE)
                || schema.entity(withoutSuffix(type.name())).isPresent()) {
            return List.of();
        }
        String general = withoutSuffix(type.lineage().get(1));
        return type.name().equals("IfcVibrationIsolatorType")
                ? List.of(general, "IfcEquipmentElement")
                : List.of(general);
    }

    private static String withoutSuffix(String typeName) {
        return typeName.substring(0, typeName.length() - TYPE.length());
    }

    private static boolean isBeforeIfc4(Schema schema) {
        return schema.identifier().regionMatches(true, 0, "IFC2X", 0, 5);
    }
}
