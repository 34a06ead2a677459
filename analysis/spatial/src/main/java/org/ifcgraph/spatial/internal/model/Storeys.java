package org.ifcgraph.spatial.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.rule.ObjectRules;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.Refs;
import org.ifcgraph.spatial.internal.solid.Interval;

/** The heights of a model's storeys. One runs from its level up to the next level of its building, and the highest has no top. */
public final class Storeys {
    /** A point that is at a level, apart from the rounding of boxes, belongs to the storey above. */
    private static final double ON_THE_LEVEL = 1e-6;

    /** How far an element may reach into a storey without spanning it. */
    private static final double REACH = 0.1 + 1e-6;

    private static final double SAME_LEVEL = 1e-3;

    /** One storey, from its level up. */
    public record Storey(Ref ref, long building, Interval heights) {}

    private final Map<Long, List<Storey>> byBuilding = new HashMap<>();
    private final Map<Long, Storey> byStepId = new HashMap<>();
    private final List<Ref> unplaced;

    Storeys(List<Storey> open, List<Ref> unplaced) {
        this.unplaced = unplaced;
        open.stream().collect(Collectors.groupingBy(Storey::building)).forEach((building, storeys) -> {
            for (Storey storey : storeys) {
                double level = storey.heights().from();
                double top = storeys.stream()
                        .mapToDouble(other -> other.heights().from())
                        .filter(other -> other > level + SAME_LEVEL)
                        .min()
                        .orElse(Double.POSITIVE_INFINITY);
                Storey closed = new Storey(storey.ref(), building, new Interval(level, top));
                byBuilding.computeIfAbsent(building, any -> new ArrayList<>()).add(closed);
                byStepId.put(storey.ref().stepId(), closed);
            }
        });
    }

    public static Storeys of(ObjectRules aspects) {
        Map<Long, List<Instance>> groups = new LinkedHashMap<>();
        for (Instance storey : aspects.instances().of("IfcBuildingStorey")) {
            groups.computeIfAbsent(building(storey), any -> new ArrayList<>()).add(storey);
        }
        List<Storey> storeys = new ArrayList<>();
        List<Ref> unplaced = new ArrayList<>();
        groups.forEach((building, group) -> {
            // Some exporters place all storeys at one point, and give their levels only as elevations.
            boolean placed = group.size() == 1
                    || group.stream()
                                    .map(storey -> placement(storey, aspects))
                                    .distinct()
                                    .count()
                            > 1;
            for (Instance storey : group) {
                Optional<Double> at = placement(storey, aspects);
                Optional<Double> elevation = Optional.ofNullable(storey.number("Elevation"))
                        .map(value -> value
                                * aspects.units().assigned("LENGTHUNIT", storey).factor());
                (placed
                                ? at.or(() -> elevation)
                                : elevation.map(value -> value + at.orElse(0.0)).or(() -> at))
                        .ifPresentOrElse(
                                level -> storeys.add(new Storey(
                                        Refs.of(storey), building, new Interval(level, Double.POSITIVE_INFINITY))),
                                () -> unplaced.add(Refs.of(storey)));
            }
        });
        return new Storeys(storeys, unplaced);
    }

    private static Optional<Double> placement(Instance storey, ObjectRules aspects) {
        return aspects.placements().of(storey).map(frame -> frame.origin().z());
    }

    /** The first whole above it that is no storey, or 0. */
    private static long building(Instance storey) {
        Set<Instance> seen = new HashSet<>();
        Instance at = storey;
        while (at.isA("IfcBuildingStorey")) {
            List<Instance> above = Parents.AGGREGATED.above(at);
            if (above.isEmpty() || !seen.add(at)) {
                return 0;
            }
            at = above.get(0);
        }
        return at.stepId();
    }

    /** The height of a storey's floor, unless it is unplaced. */
    public Optional<Double> level(long stepId) {
        return Optional.ofNullable(byStepId.get(stepId))
                .map(storey -> storey.heights().from());
    }

    /** Those with neither a placement nor an elevation. */
    public List<Ref> unplaced() {
        return unplaced;
    }

    /** Among those of the building that it is in; if it is on no storey, of the model's only building. */
    public List<Ref> spannedBy(Optional<Long> own, Interval heights) {
        List<Storey> candidates = own.map(byStepId::get)
                .map(storey -> byBuilding.get(storey.building()))
                .orElse(byBuilding.size() == 1 ? byBuilding.values().iterator().next() : List.of());
        return candidates.stream()
                .filter(storey -> {
                    double middle = heights.at(0.5) + ON_THE_LEVEL;
                    return storey.heights().and(heights).length() > REACH
                            || (middle >= storey.heights().from()
                                    && middle < storey.heights().to());
                })
                .map(Storey::ref)
                .toList();
    }
}
