package org.ifcgraph.network.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.network.Medium;
import org.ifcgraph.network.Member;
import org.ifcgraph.network.Network;
import org.ifcgraph.network.internal.join.Component;
import org.ifcgraph.network.internal.join.Equipment;
import org.ifcgraph.network.internal.join.Link;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.graph.Pseudograph;

/**
 * One network as a graph: the components that are joined in one medium.
 *
 * @param sources the components that feed it
 */
public record Circuit(Medium medium, Graph<Component, Link> graph, Set<Component> sources) {

    /**
     * The networks, largest first.
     *
     * @param isSource tells the sources, if the user has chosen them
     */
    public static List<Circuit> all(
            List<Component> components, List<Link> links, Optional<Predicate<Component>> isSource) {
        Map<Medium, Graph<Component, Link>> byMedium = new EnumMap<>(Medium.class);
        Map<Link, Medium> media = mediaOf(links);
        Set<Component> joined = new HashSet<>();
        for (Link link : links) {
            add(link, byMedium.computeIfAbsent(media.getOrDefault(link, Medium.UNKNOWN), any -> emptyGraph()));
            Collections.addAll(joined, link.a(), link.b());
        }
        for (Component alone : components) {
            if (!joined.contains(alone)) {
                byMedium.computeIfAbsent(onlyOne(alone.equipment().media()).orElse(Medium.UNKNOWN), any -> emptyGraph())
                        .addVertex(alone);
            }
        }
        List<Circuit> circuits = new ArrayList<>();
        byMedium.forEach((medium, graph) -> {
            List<Set<Component>> parts = new ConnectivityInspector<>(graph).connectedSets();
            for (Set<Component> part : parts) {
                Graph<Component, Link> own = parts.size() == 1 ? graph : subgraph(graph, part);
                Predicate<Component> feeds =
                        isSource.orElse(each -> each.equipment().partIn(medium) == Equipment.Part.SOURCE);
                circuits.add(new Circuit(
                        medium,
                        own,
                        own.vertexSet().stream().filter(feeds).collect(Collectors.toCollection(LinkedHashSet::new))));
            }
        });
        circuits.sort(Comparator.comparingInt(
                        (Circuit each) -> -each.graph().vertexSet().size())
                .thenComparingInt(
                        each -> each.graph().vertexSet().iterator().next().number()));
        return circuits;
    }

    private static Graph<Component, Link> emptyGraph() {
        return new Pseudograph<>(null, null, false);
    }

    private static void add(Link link, Graph<Component, Link> graph) {
        graph.addVertex(link.a());
        graph.addVertex(link.b());
        graph.addEdge(link.a(), link.b(), link);
    }

    private static Graph<Component, Link> subgraph(Graph<Component, Link> graph, Set<Component> part) {
        Graph<Component, Link> own = emptyGraph();
        List<Component> members =
                part.stream().sorted(Comparator.comparingInt(Component::number)).toList();
        members.forEach(own::addVertex);
        members.forEach(member -> graph.edgesOf(member).forEach(link -> add(link, own)));
        return own;
    }

    /** The medium of each join whose elements tell it. A join between generic elements takes the medium of the joins next to it. */
    private static Map<Link, Medium> mediaOf(List<Link> links) {
        Map<Link, Medium> media = new HashMap<>();
        Map<Component, List<Link>> open = new HashMap<>();
        Deque<Link> known = new ArrayDeque<>();
        for (Link link : links) {
            Optional<Medium> medium = mediumOf(link.a().equipment(), link.b().equipment());
            if (medium.isPresent()) {
                media.put(link, medium.get());
                known.add(link);
            } else {
                Stream.of(link.a(), link.b())
                        .forEach(end -> open.computeIfAbsent(end, any -> new ArrayList<>())
                                .add(link));
            }
        }
        while (!known.isEmpty() && !open.isEmpty()) {
            Link link = known.remove();
            for (Component end : List.of(link.a(), link.b())) {
                open.getOrDefault(end, List.of()).stream()
                        .filter(next -> media.putIfAbsent(next, media.get(link)) == null)
                        .forEach(known::add);
            }
        }
        return media;
    }

    /** Where the two have no medium in common, the file has joined a cable or a pipe to a device, and the run decides. */
    private static Optional<Medium> mediumOf(Equipment one, Equipment other) {
        Set<Medium> common = EnumSet.copyOf(one.media());
        common.retainAll(other.media());
        return common.isEmpty()
                ? onlyOne(Collections.min(List.of(one, other), Comparator.comparing(Equipment::part))
                        .media())
                : onlyOne(common);
    }

    private static Optional<Medium> onlyOne(Set<Medium> media) {
        return media.size() == 1 ? media.stream().findFirst() : Optional.empty();
    }

    Equipment.Part partOf(Component component) {
        return component.equipment().partIn(medium);
    }

    boolean isTerminal(Component component) {
        return partOf(component) == Equipment.Part.TERMINAL && !sources.contains(component);
    }

    /** Whether it is neither a source nor a terminal. */
    boolean isPassage(Component component) {
        return partOf(component) != Equipment.Part.TERMINAL && !sources.contains(component);
    }

    /** The groups of joined components among those that pass a test. */
    List<Set<Component>> groupsOf(Predicate<Component> test) {
        return new ConnectivityInspector<>(new MaskSubgraph<>(graph, each -> !test.test(each), link -> false))
                .connectedSets();
    }

    public Network describe(int number) {
        Set<Component> all = graph.vertexSet();
        return new Network(
                number,
                medium,
                members(all.stream()),
                all.stream()
                        .flatMap(each -> each.systems().stream())
                        .distinct()
                        .sorted()
                        .toList(),
                members(sources.stream()),
                members(all.stream()
                        .filter(each ->
                                each.equipment().isPassage() && !sources.contains(each) && graph.degreeOf(each) < 2)));
    }

    private static List<Member> members(Stream<Component> components) {
        return components
                .sorted(Comparator.comparingInt(Component::number))
                .map(Component::member)
                .toList();
    }
}
