package org.ifcgraph.network.internal.flow;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ifcgraph.network.Member;
import org.ifcgraph.network.Trace;
import org.ifcgraph.network.internal.join.Component;
import org.ifcgraph.network.internal.join.Link;
import org.ifcgraph.objects.shared.rule.Refs;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Follows the joins from one element, in each network that it belongs to. */
public final class Tracing {
    private record Reached(Component component, int distance, Link link) {}

    private final Component start;
    private final Trace.Direction direction;
    private final Map<Component, Reached> reached = new LinkedHashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean isJoined;

    public Tracing(Component start, Trace.Direction direction) {
        this.start = start;
        this.direction = direction;
    }

    public void follow(Circuit circuit) {
        isJoined |= circuit.graph().degreeOf(start) > 0;
        Graph<Component, Link> graph =
                direction == Trace.Direction.BOTH || !isJoined ? circuit.graph() : directed(circuit);
        BreadthFirstIterator<Component, Link> search = new BreadthFirstIterator<>(graph, start);
        search.forEachRemaining(next -> {
            if (next != start) {
                reached.putIfAbsent(next, new Reached(next, search.getDepth(next), search.getSpanningTreeEdge(next)));
            }
        });
    }

    /** The joins that lead the wanted way. None leads on from a source, or a closed loop would make everything upstream. */
    private Graph<Component, Link> directed(Circuit circuit) {
        FlowDirections flow = new FlowDirections(circuit);
        notes.addAll(flow.notes());
        Graph<Component, Link> graph = new DirectedPseudograph<>(null, null, false);
        circuit.graph().vertexSet().forEach(graph::addVertex);
        for (Link link : circuit.graph().edgeSet()) {
            for (Component from : List.of(link.a(), link.b())) {
                Component to = link.other(from);
                if (flow.leaves(direction == Trace.Direction.DOWNSTREAM ? from : to, link)
                        && (from == start || !circuit.sources().contains(from))) {
                    graph.addEdge(from, to, new Link(from, to, link.by(), 0));
                }
            }
        }
        return graph;
    }

    /**
     * The answer for all the networks.
     *
     * @param spaces finds the spaces of some components
     */
    public Trace result(Function<List<Component>, Map<Component, Member>> spaces) {
        Map<Component, Member> spaceOf = spaces.apply(List.copyOf(reached.keySet()));
        List<Trace.Step> steps = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (Reached each : reached.values().stream()
                .sorted(Comparator.comparingInt(Reached::distance)
                        .thenComparingInt(one -> one.component().number()))
                .toList()) {
            Component to = each.component();
            Component from = each.link().other(to);
            boolean systemChanges = Collections.disjoint(from.systems(), to.systems())
                    && !from.systems().equals(to.systems());
            if (systemChanges) {
                changes.add("from " + systemOf(from) + " to " + systemOf(to) + " at " + to);
            }
            steps.add(new Trace.Step(
                    to.member(),
                    each.distance(),
                    from.member(),
                    each.link().by(),
                    to.systems(),
                    systemChanges,
                    Optional.ofNullable(spaceOf.get(to))));
        }
        if (!changes.isEmpty()) {
            notes.add("The system changes " + Refs.listed(changes) + ".");
        }
        if (steps.isEmpty()) {
            notes.add(
                    isJoined
                            ? "Nothing is " + direction.name().toLowerCase(Locale.ROOT) + " of " + start
                                    + ". Trace it without a direction to see what it is joined to."
                            : whyAlone(start));
        }
        return new Trace(start.member(), steps, List.copyOf(notes));
    }

    private static String systemOf(Component component) {
        return component.systems().isEmpty()
                ? "no system"
                : "'" + component.systems().get(0) + "'";
    }

    static String whyAlone(Component component) {
        return component
                + " is joined to nothing. The file states no connection, no free port is in the same place as one of its own, and "
                + (component.shape().isPresent() ? "no end of an element of its medium meets it." : "it has no shape.");
    }
}
