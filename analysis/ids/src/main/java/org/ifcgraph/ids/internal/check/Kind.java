package org.ifcgraph.ids.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.ImpliedEntities;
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
    static Kind of(Instance object, Schema schema) {
        Instance type = Types.of(object);
        List<String> names = new ArrayList<>(List.of(upper(object.ifcType())));
        ImpliedEntities.of(object, type, schema).map(Kind::upper).ifPresent(names::add);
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
        return Stream.concat(Stream.of(entity.name()), ImpliedEntities.possibleFor(entity, schema).stream())
                .map(Kind::upper)
                .toList();
    }

    static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }

    String text() {
        return names.get(names.size() - 1)
                + (predefinedTypes.isEmpty() ? "" : " (" + predefinedTypes.get(predefinedTypes.size() - 1) + ")");
    }
}
