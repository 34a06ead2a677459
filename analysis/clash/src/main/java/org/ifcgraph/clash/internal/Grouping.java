package org.ifcgraph.clash.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ifcgraph.clash.Clash;
import org.ifcgraph.drawing.Item;
import org.ifcgraph.geometry.shared.proximity.BoundingVolumeHierarchy;
import org.ifcgraph.geometry.shared.proximity.Distance;
import org.ifcgraph.geometry.shared.proximity.Effort;
import org.jgrapht.alg.util.UnionFind;

/**
 * Gathers the clashes that one fix would solve. In order, it joins
 *
 * <ol>
 *   <li>clashes between parts of the same two wholes;
 *   <li>clashes of one run of a service with one whole, such as a pipe and its bend in a wall;
 *   <li>the groups in which one element meets several elements of one entity, such as a duct through ten beams. Each group joins only one
 *       such element, so that groups do not chain through the whole building.
 * </ol>
 */
final class Grouping {
    /** Services whose bodies are closer than this belong to one run, even if the file states no connection. */
    private static final double TOUCHING = 0.005;

    /** Services of one system that meet a wall this close together belong to one run. */
    private static final double SAME_PASSAGE = 1.0;

    private static final Comparator<Hit> WORST_FIRST = Comparator.comparingDouble(
            hit -> Figures.length(hit.distance() - hit.depth().orElse(0)));

    /** A whole, and the entity of the elements that it runs into. */
    private record Hub(Item whole, String otherEntity, Clash.Kind kind) {}

    private final List<Hit> hits;
    private final UnionFind<Integer> groups;

    private Grouping(List<Hit> hits) {
        this.hits = hits;
        this.groups = new UnionFind<>(IntStream.range(0, hits.size()).boxed().collect(Collectors.toSet()));
    }

    /** The groups, with the worst clash first in each, and the group with the worst clash first. */
    static List<List<Hit>> of(List<Hit> hits, Surroundings around) {
        Grouping grouping = new Grouping(hits.stream().sorted(WORST_FIRST).toList());
        grouping.joinSameWholes();
        grouping.joinRuns(around);
        grouping.joinHubs();
        Map<Integer, List<Hit>> byGroup = new LinkedHashMap<>();
        for (int i = 0; i < hits.size(); i++) {
            byGroup.computeIfAbsent(grouping.groups.find(i), any -> new ArrayList<>())
                    .add(grouping.hits.get(i));
        }
        return List.copyOf(byGroup.values());
    }

    private void joinSameWholes() {
        Map<Set<Item>, Integer> first = new HashMap<>();
        for (int i = 0; i < hits.size(); i++) {
            groups.union(
                    i,
                    first.merge(Set.of(hits.get(i).a().whole(), hits.get(i).b().whole()), i, Math::min));
        }
    }

    private void joinRuns(Surroundings around) {
        record Passage(int hit, Element service) {}
        Map<Item, List<Passage>> byObstacle = new LinkedHashMap<>();
        for (int i = 0; i < hits.size(); i++) {
            Hit hit = hits.get(i);
            if (hit.a().isService() != hit.b().isService()) {
                Element obstacle = hit.a().isService() ? hit.b() : hit.a();
                byObstacle
                        .computeIfAbsent(obstacle.whole(), any -> new ArrayList<>())
                        .add(new Passage(i, hit.a().isService() ? hit.a() : hit.b()));
            }
        }
        for (List<Passage> passages : byObstacle.values()) {
            BoundingVolumeHierarchy<Passage> index = new BoundingVolumeHierarchy<>(
                    passages, each -> each.service().bounds());
            for (Passage one : passages) {
                for (Passage other : index.near(one.service().bounds(), SAME_PASSAGE)) {
                    boolean close = hits.get(one.hit())
                                    .point()
                                    .distance(hits.get(other.hit()).point())
                            < SAME_PASSAGE;
                    if (!groups.inSameSet(one.hit(), other.hit())
                            && (around.areConnected(one.service(), other.service())
                                    || (close && around.shareASystem(one.service(), other.service()))
                                    || touch(one.service(), other.service()))) {
                        groups.union(one.hit(), other.hit());
                    }
                }
            }
        }
    }

    private static boolean touch(Element one, Element other) {
        try {
            return one.bounds().meets(other.bounds(), TOUCHING)
                    && one.body()
                            .flatMap(a -> other.body().flatMap(b -> Distance.between(a, b, TOUCHING, new Effort())))
                            .isPresent();
        } catch (Effort.Exceeded e) {
            // They stay in separate groups, which loses no clash.
            return false;
        }
    }

    private static int easeOfMoving(Element element) {
        return element.isService() ? 2 : element.isWallOrSlab() ? 0 : 1;
    }

    /** The hub is the element that a fix would move, so a wall is no hub for the pipes that cross it. */
    private void joinHubs() {
        Map<Hub, Set<Integer>> spokes = new LinkedHashMap<>();
        for (int i = 0; i < hits.size(); i++) {
            Hit hit = hits.get(i);
            for (List<Element> way : List.of(List.of(hit.a(), hit.b()), List.of(hit.b(), hit.a()))) {
                if (easeOfMoving(way.get(0)) >= easeOfMoving(way.get(1))) {
                    spokes.computeIfAbsent(
                                    new Hub(
                                            way.get(0).whole(),
                                            way.get(1).side().element().ifcType(),
                                            hit.kind()),
                                    any -> new LinkedHashSet<>())
                            .add(groups.find(i));
                }
            }
        }
        Set<Integer> taken = new HashSet<>();
        for (Set<Integer> members : spokes.values().stream()
                .sorted(Comparator.comparingInt(each -> -each.size()))
                .toList()) {
            List<Integer> free =
                    members.stream().filter(group -> !taken.contains(group)).toList();
            if (free.size() > 1) {
                taken.addAll(free);
                free.forEach(group -> groups.union(free.get(0), group));
            }
        }
    }
}
