package org.ifcgraph.network.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.network.internal.join.Component;
import org.ifcgraph.network.internal.join.Link;
import org.ifcgraph.objects.shared.rule.Refs;
import org.jgrapht.Graphs;

/**
 * The direction of flow in each join of a network. In order, it comes from
 *
 * <ol>
 *   <li>the ports, if every join has a direction and no element contradicts them;
 *   <li>the sources: the flow leads away from them, and back to them in the runs that ports or names mark as the return;
 *   <li>the ports that do not contradict each other. The other joins can then be followed both ways.
 * </ol>
 */
final class FlowDirections {
    /** Words that mark a system or a pipe as a return, in English, German, Dutch and French. */
    private static final Pattern RETURN =
            Pattern.compile("(?iu)(?<!\\p{L})(return|extract|r(ü|ue)cklauf|abluft|retour|reprise)");

    private final Circuit circuit;
    private final Map<Link, Integer> flows = new HashMap<>();
    private final List<String> notes = new ArrayList<>();

    FlowDirections(Circuit circuit) {
        this.circuit = circuit;
        Set<Link> links = circuit.graph().edgeSet();
        List<Component> contradictions =
                circuit.graph().vertexSet().stream().filter(this::contradicts).toList();
        if (!contradictions.isEmpty()) {
            notes.add("The ports' flow directions contradict each other at " + Refs.listed(contradictions) + ".");
        }
        if (contradictions.isEmpty() && links.stream().allMatch(link -> link.flow() != 0)) {
            links.forEach(link -> flows.put(link, link.flow()));
        } else if (!circuit.sources().isEmpty()) {
            fromSources();
        } else {
            links.forEach(link -> flows.put(link, link.flow()));
            contradictions.forEach(each -> circuit.graph().edgesOf(each).forEach(link -> flows.put(link, 0)));
            notes.add(
                    "The network has no source, and its ports do not give every direction, so some joins were followed both ways. Name a source with --source.");
        }
    }

    /** Whether the flow may leave a component through a join. */
    boolean leaves(Component from, Link link) {
        return flows.getOrDefault(link, 0) * (from == link.a() ? 1 : -1) >= 0;
    }

    List<String> notes() {
        return notes;
    }

    /** A passage contradicts its neighbours if the flow only enters it, or only leaves it. */
    private boolean contradicts(Component component) {
        Set<Link> links = circuit.graph().edgesOf(component);
        return circuit.isPassage(component)
                && links.size() > 1
                && Math.abs(links.stream()
                                .mapToInt(link -> component == link.a() ? link.flow() : -link.flow())
                                .sum())
                        == links.size();
    }

    private void fromSources() {
        Map<Component, Integer> order = orderFromSources(Set.of());
        for (Link link : circuit.graph().edgeSet()) {
            flows.put(link, awayFromSources(link, order));
        }
        List<Set<Component>> runs = circuit.groupsOf(circuit::isPassage);
        List<Set<Component>> fed = runs.stream()
                .filter(run -> linksOf(run)
                        .anyMatch(link -> circuit.sources().contains(link.a())
                                || circuit.sources().contains(link.b())))
                .toList();
        List<Set<Component>> returns = fed.stream().filter(this::isReturn).toList();
        if (!returns.isEmpty() && returns.size() < fed.size()) {
            redirectBetweenTerminals(returns);
        }
        returns.stream()
                .flatMap(this::linksOf)
                .distinct()
                .forEach(link -> flows.put(link, -awayFromSources(link, order)));
        notes.add("The ports do not give a consistent direction, so it was worked out from the sources: "
                + Refs.listed(circuit.sources()) + "."
                + (returns.isEmpty() && fed.size() > 1
                        ? " Nothing tells a supply from a return, so every run counts as leading away from them."
                        : ""));
    }

    private static int awayFromSources(Link link, Map<Component, Integer> order) {
        return Integer.compare(order.getOrDefault(link.b(), 0), order.getOrDefault(link.a(), 0));
    }

    /** Between radiators in series, the flow leads away from the supply, although the return may be nearer. */
    private void redirectBetweenTerminals(List<Set<Component>> returns) {
        Set<Component> excluded = returns.stream().flatMap(Set::stream).collect(Collectors.toSet());
        Map<Component, Integer> order = orderFromSources(excluded);
        circuit.graph().edgeSet().stream()
                .filter(link -> order.containsKey(link.a()) && order.containsKey(link.b()))
                .forEach(link -> flows.put(link, awayFromSources(link, order)));
    }

    /** Numbers the components as a search from the sources reaches them. It passes through a terminal only when no other way is left. */
    private Map<Component, Integer> orderFromSources(Set<Component> excluded) {
        Map<Component, Integer> order = new HashMap<>();
        Deque<Component> passages = new ArrayDeque<>(circuit.sources());
        Deque<Component> terminals = new ArrayDeque<>();
        Set<Component> seen = new HashSet<>(circuit.sources());
        while (!passages.isEmpty() || !terminals.isEmpty()) {
            Component next = passages.isEmpty() ? terminals.remove() : passages.remove();
            order.put(next, order.size());
            for (Component other : Graphs.neighborListOf(circuit.graph(), next)) {
                if (!excluded.contains(other) && seen.add(other)) {
                    (circuit.isTerminal(other) ? terminals : passages).add(other);
                }
            }
        }
        return order;
    }

    private Stream<Link> linksOf(Set<Component> run) {
        return run.stream()
                .flatMap(member -> circuit.graph().edgesOf(member).stream())
                .distinct();
    }

    /** Names decide first, because some exporters give every pipe's ports the direction in which it was drawn. */
    private boolean isReturn(Set<Component> run) {
        long named = run.stream()
                .filter(member -> Stream.concat(member.systems().stream(), member.member().element().name().stream())
                        .anyMatch(name -> RETURN.matcher(name).find()))
                .count();
        return 2 * named > run.size()
                || linksOf(run)
                                .mapToInt(link -> link.flow() * flows.getOrDefault(link, 0))
                                .sum()
                        < 0;
    }
}
