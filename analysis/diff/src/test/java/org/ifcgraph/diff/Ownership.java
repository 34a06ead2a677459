package org.ifcgraph.diff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ifcgraph.diff.Draft.Line;

/** Which objects a type has, and which sets an object has, in a draft as it is now. */
final class Ownership {
    private final Draft draft;
    private final Map<Long, List<Line>> occurrences = new HashMap<>();
    private final Map<Long, List<Line>> sets = new HashMap<>();

    Ownership(Draft draft) {
        this.draft = draft;
        for (Line tie : draft.of("IfcRelDefinesByType")) {
            occurrences
                    .computeIfAbsent((Long) tie.get("RelatingType"), any -> new ArrayList<>())
                    .addAll(draft.targets(tie.get("RelatedObjects")));
        }
        for (Line tie : draft.of("IfcRelDefinesByProperties")) {
            for (Line object : draft.targets(tie.get("RelatedObjects"))) {
                sets.computeIfAbsent(object.id(), any -> new ArrayList<>())
                        .addAll(draft.targets(tie.get("RelatingPropertyDefinition")));
            }
        }
    }

    List<Line> occurrences(Line type) {
        return occurrences.getOrDefault(type.id(), List.of());
    }

    List<Line> sets(Line holder) {
        return Stream.concat(
                        sets.getOrDefault(holder.id(), List.of()).stream(),
                        draft.targets(holder.get("HasPropertySets")).stream())
                .toList();
    }

    /** {@link Noise} may have spelled out the first letter. */
    private static String name(Line line) {
        String name = (String) line.get("Name");
        return name.matches("'\\\\X2\\\\00..\\\\X0\\\\.*")
                ? "'" + (char) Integer.parseInt(name.substring(5, 9), 16) + name.substring(13)
                : name;
    }

    boolean hides(Line object, Line set, Line property) {
        return sets(object).stream()
                .filter(own -> name(own).equals(name(set)))
                .flatMap(own -> draft.targets(own.get("HasProperties")).stream())
                .anyMatch(own -> name(own).equals(name(property)));
    }
}
