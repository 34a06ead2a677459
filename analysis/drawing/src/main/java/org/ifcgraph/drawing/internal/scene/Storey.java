package org.ifcgraph.drawing.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.objects.Ref;

/**
 * What one plan shows: a storey, with those of other models at its height.
 *
 * @param floor the height of its floor in metres; minus infinity for a view from above
 * @param ceiling the floor of the next storey up, or infinity
 */
public record Storey(String name, double floor, double ceiling, List<Member> members) {
    public static final double CUT = 1.2;
    public static final Storey FROM_ABOVE =
            new Storey("Seen from above", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());

    /** Storeys of two models are one if their floors are this near, as a structural and a finished floor are. */
    private static final double SAME_FLOOR = 0.35;

    /** A storey of one model. */
    public record Member(String model, Ref ref, double floor) {}

    public boolean isFromAbove() {
        return floor == Double.NEGATIVE_INFINITY;
    }

    /** Whether it shows all of the models. */
    public boolean isWhole() {
        return members.isEmpty();
    }

    public double cut() {
        return isFromAbove() ? Double.POSITIVE_INFINITY : floor + CUT;
    }

    public boolean declares(Product product) {
        return members.stream()
                .anyMatch(member -> member.ref().stepId() == product.storey()
                        && member.model().equals(product.model()));
    }

    /** The highest storey whose floor is not above a height, or else the first. */
    public static Storey at(List<Storey> storeys, double height) {
        Storey found = storeys.get(0);
        for (Storey storey : storeys) {
            found = !storey.isFromAbove() && storey.floor() <= height ? storey : found;
        }
        return found;
    }

    /** A view of everything from above, followed by such a view for the storeys of each name. */
    static List<Storey> fromAbove(List<Member> parts) {
        List<Storey> views = new ArrayList<>(List.of(FROM_ABOVE));
        parts.stream()
                .collect(Collectors.groupingBy(part -> part.ref().label(), TreeMap::new, Collectors.toList()))
                .forEach((name, members) ->
                        views.add(new Storey(name, FROM_ABOVE.floor(), FROM_ABOVE.ceiling(), members)));
        return views;
    }

    /** From the lowest up. The first model names a storey that several have. */
    static List<Storey> of(List<Member> all) {
        List<List<Member>> groups = new ArrayList<>();
        for (Member member : all) {
            groups.stream()
                    .filter(group -> Math.abs(group.get(0).floor() - member.floor()) < SAME_FLOOR)
                    .filter(group -> group.stream()
                            .allMatch(other -> !other.model().equals(member.model())
                                    || other.ref().label().equals(member.ref().label())))
                    .min(Comparator.comparingDouble(
                            group -> Math.abs(group.get(0).floor() - member.floor())))
                    .ifPresentOrElse(group -> group.add(member), () -> groups.add(new ArrayList<>(List.of(member))));
        }
        groups.sort(Comparator.comparingDouble(group -> group.get(0).floor()));
        List<Storey> storeys = new ArrayList<>();
        for (List<Member> group : groups) {
            Member first = group.get(0);
            String name = first.ref().label();
            boolean shared = groups.stream()
                            .filter(other -> other.get(0).ref().label().equals(name))
                            .count()
                    > 1;
            storeys.add(new Storey(
                    shared ? String.format(Locale.ROOT, "%s (%+.2f m)", name, first.floor()) : name,
                    first.floor(),
                    groups.stream()
                            .mapToDouble(other -> other.get(0).floor())
                            .filter(floor -> floor > first.floor() + SAME_FLOOR)
                            .min()
                            .orElse(Double.POSITIVE_INFINITY),
                    List.copyOf(group)));
        }
        return storeys;
    }

    /** The one that a name, a GlobalId or a STEP id stands for. A name's case counts only where it has to. Else "above" is the view from there. */
    public static Storey named(List<Storey> storeys, String wanted) {
        List<Predicate<Storey>> ways = List.of(
                storey -> storey.name().equals(wanted),
                storey -> storey.members().stream()
                        .map(Member::ref)
                        .anyMatch(ref -> ref.label().equals(wanted)
                                || ref.globalId().equals(Optional.of(wanted))
                                || wanted.equals("#" + ref.stepId())),
                storey -> storey.members().stream()
                        .anyMatch(member -> member.ref().label().strip().equalsIgnoreCase(wanted.strip())));
        for (Predicate<Storey> way : ways) {
            List<Storey> found = storeys.stream().filter(way).toList();
            if (found.size() > 1) {
                throw new IfcGraphException(
                        "Several storeys go by '" + wanted + "'. Name one of " + listed(found) + ".");
            }
            if (!found.isEmpty()) {
                return found.get(0);
            }
        }
        if (wanted.equalsIgnoreCase("above")) {
            return FROM_ABOVE;
        }
        throw new IfcGraphException("There is no storey '" + wanted + "'. "
                + (storeys.equals(List.of(FROM_ABOVE))
                        ? "The model has none, and is seen from above if none is named."
                        : "The storeys are " + listed(storeys) + "."));
    }

    public static String listed(List<Storey> storeys) {
        return storeys.stream()
                .filter(storey -> !storey.isWhole())
                .map(storey -> "'" + storey.name() + "'")
                .collect(Collectors.joining(", "));
    }
}
