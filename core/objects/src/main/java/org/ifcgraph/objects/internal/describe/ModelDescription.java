package org.ifcgraph.objects.internal.describe;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.cypher.Model;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Description;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.objects.shared.unit.Scale;

/** A model's units, spatial tree and elements. */
public record ModelDescription(
        Model model, List<Unit> units, List<Description.Structure> tree, Map<String, Long> elements)
        implements Description {

    private static final List<String> STRUCTURES =
            List.of("IfcProject", "IfcSpatialElement", "IfcSpatialStructureElement");

    private record Place(
            Ref ref,
            Optional<String> longName,
            long parent,
            long elements,
            Optional<Double> elevation,
            Optional<Double> z) {}

    private record Level(Place place, int depth) {}

    public static Description of(ObjectRules aspects) {
        Map<String, Long> elements = new LinkedHashMap<>();
        aspects.instances().counts("IfcElement").entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .forEach(count -> elements.put(count.getKey(), count.getValue()));
        return new ModelDescription(
                aspects.instances().model(),
                List.copyOf(aspects.units().ofFirstProject()),
                tree(places(aspects)),
                Collections.unmodifiableMap(elements));
    }

    private static Map<Long, Place> places(ObjectRules aspects) {
        Map<Long, Place> places = new LinkedHashMap<>();
        for (Instance structure : aspects.instances().of(STRUCTURES)) {
            Scale length = aspects.units().assigned("LENGTHUNIT", structure);
            places.put(
                    structure.stepId(),
                    new Place(
                            Refs.of(structure),
                            Optional.ofNullable(structure.text("LongName")),
                            Parents.AGGREGATED.above(structure).stream()
                                    .filter(whole -> STRUCTURES.stream().anyMatch(whole::isA))
                                    .findFirst()
                                    .map(Instance::stepId)
                                    .orElse(-1L),
                            structure.referrers("IfcRelContainedInSpatialStructure", "RelatingStructure").stream()
                                    .flatMap(tie -> tie.targets("RelatedElements").stream())
                                    .distinct()
                                    .count(),
                            Optional.ofNullable(structure.number("Elevation")).map(stored -> stored * length.factor()),
                            aspects.placements()
                                    .of(structure)
                                    .map(frame -> frame.at().z())));
        }
        return places;
    }

    /**
     * The height by which storeys are sorted: the Elevation, or else the height of the placement above the parent
     * structure. Other structures sort last.
     */
    private static double height(Place place, Map<Long, Place> places) {
        double base = Optional.ofNullable(places.get(place.parent()))
                .flatMap(Place::z)
                .orElse(0.0);
        return place.elevation()
                .or(() -> place.z()
                        .filter(z -> place.ref().ifcType().equals("IfcBuildingStorey"))
                        .map(z -> z - base))
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<Structure> tree(Map<Long, Place> places) {
        Map<Long, List<Place>> parts = places.values().stream()
                .sorted(Comparator.<Place, Boolean>comparing(
                                place -> !place.ref().ifcType().equals("IfcProject"))
                        .thenComparingDouble(place -> height(place, places)))
                .collect(Collectors.groupingBy(Place::parent));
        List<Structure> tree = new ArrayList<>();
        Set<Long> listed = new HashSet<>();
        // Any structure that was not reached from a root is part of a cycle.
        for (Place root : Stream.concat(parts.getOrDefault(-1L, List.of()).stream(), places.values().stream())
                .toList()) {
            Deque<Level> open = new ArrayDeque<>(List.of(new Level(root, 0)));
            while (!open.isEmpty()) {
                Level level = open.pop();
                Place place = level.place();
                if (listed.add(place.ref().stepId())) {
                    tree.add(new Structure(place.ref(), place.longName(), level.depth(), place.elements()));
                    List<Place> below = parts.getOrDefault(place.ref().stepId(), List.of());
                    for (int i = below.size() - 1; i >= 0; i--) {
                        open.push(new Level(below.get(i), level.depth() + 1));
                    }
                }
            }
        }
        return List.copyOf(tree);
    }
}
