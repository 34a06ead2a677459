package org.ifcgraph.ids.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Types;
import org.ifcgraph.schema.Entity;
import org.ifcgraph.schema.Schema;

/**
 * What the entity facet sees of an instance.
 *
 * @param names its entity in upper case, and before IFC4 the entity that its type stands for
 * @param predefinedTypes none, a literal, or USERDEFINED and the user's own word
 */
record Kind(List<String> names, List<String> predefinedTypes) {
    private static final String TYPE = "Type";

    static Kind of(Instance object, Schema schema) {
        Instance type = Types.of(object);
        List<String> names = new ArrayList<>(List.of(upper(object.ifcType())));
        Entity typeEntity = type == null ? null : type.entity();
        if (typeEntity != null) {
            standsFor(typeEntity, object.ifcType(), schema).ifPresent(names::add);
        }
        // In IDS the type's comes first.
        Instance holder = type != null && Types.predefined(type).isPresent() ? type : object;
        Set<String> predefined = new LinkedHashSet<>();
        Stream.of(holder, object, type == null ? object : type)
                .flatMap(each -> Stream.ofNullable(each.text("PredefinedType")))
                .findFirst()
                .ifPresent(predefined::add);
        if (predefined.contains("USERDEFINED")) {
            Types.predefined(holder)
                    .filter(word -> !predefined.contains(word))
                    .or(() -> Optional.ofNullable(object.text("ObjectType")))
                    .ifPresent(predefined::add);
        }
        return new Kind(names, List.copyOf(predefined));
    }

    /** Every name that an instance of an entity may go by. */
    static List<String> possibleNames(Entity entity, Schema schema) {
        Stream<String> byType = isBeforeIfc4(schema) && entity.isA("IfcElement")
                ? schema.entities().stream().flatMap(type -> standsFor(type, entity.name(), schema).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(upper(entity.name())), byType).toList();
    }

    /** In IFC2X3 an IfcFlowTerminal with an IfcLampType is an IFCLAMP, as it would be in IFC4. */
    private static Optional<String> standsFor(Entity type, String occurrence, Schema schema) {
        if (!isBeforeIfc4(schema) || type.lineage().size() < 2 || !type.name().endsWith(TYPE)) {
            return Optional.empty();
        }
        String general = type.lineage().get(1);
        boolean paired = (general.startsWith(occurrence) && general.equals(occurrence + TYPE))
                || (type.name().equals("IfcVibrationIsolatorType") && occurrence.equals("IfcEquipmentElement"));
        return paired
                ? Optional.of(upper(type.name().substring(0, type.name().length() - TYPE.length())))
                        .filter(name -> schema.entity(name).isEmpty())
                : Optional.empty();
    }

    private static boolean isBeforeIfc4(Schema schema) {
        return schema.identifier().regionMatches(true, 0, "IFC2X", 0, 5);
    }

    static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    String text() {
        return names.get(names.size() - 1)
                + (predefinedTypes.isEmpty() ? "" : " (" + predefinedTypes.get(predefinedTypes.size() - 1) + ")");
    }
}
