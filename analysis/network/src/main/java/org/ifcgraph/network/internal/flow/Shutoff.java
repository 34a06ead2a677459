package org.ifcgraph.network.internal.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.network.Isolation;
import org.ifcgraph.network.Medium;
import org.ifcgraph.network.Member;
import org.ifcgraph.network.internal.join.Component;
import org.ifcgraph.network.internal.join.Equipment;
import org.ifcgraph.network.internal.join.Link;
import org.ifcgraph.objects.shared.rule.Refs;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.MaskSubgraph;
import org.jgrapht.traverse.BreadthFirstIterator;

/** Finds the valves around one element, and the terminals that closing them cuts off, in each network that the element belongs to. */
public final class Shutoff {
    private static final Comparator<Component> IN_MODEL_ORDER = Comparator.comparingInt(Component::number);

    private final Component start;
    private final boolean sourcesAreChosen;
    private final Set<Component> valves = new TreeSet<>(IN_MODEL_ORDER);
    private final Set<Component> cutOff = new TreeSet<>(IN_MODEL_ORDER);
    private final List<String> notes = new ArrayList<>();

    public Shutoff(Component start, boolean sourcesAreChosen) {
        this.start = start;
        this.sourcesAreChosen = sourcesAreChosen;
    }

    public void in(Circuit circuit) {
        Graph<Component, Link> graph = circuit.graph();
        if (graph.degreeOf(start) == 0) {
            notes.add(Tracing.whyAlone(start));
            return;
        }
        Predicate<Component> canClose = each -> each != start && circuit.partOf(each) == Equipment.Part.SHUTOFF;
        Set<Component> section = new LinkedHashSet<>();
        new BreadthFirstIterator<>(new MaskSubgraph<>(graph, canClose, link -> false), start)
                .forEachRemaining(section::add);
        Set<Component> around = section.stream()
                .flatMap(each -> Graphs.neighborListOf(graph, each).stream())
                .filter(canClose)
                .collect(Collectors.toSet());
        valves.addAll(around);
        section.stream().filter(circuit::isTerminal).forEach(cutOff::add);
        Supply supply = new Supply(circuit);
        Map<Component, Integer> before = supply.feeds(each -> false);
        Map<Component, Integer> after = supply.feeds(each -> section.contains(each) || around.contains(each));
        before.forEach((terminal, count) -> {
            // One end of a ring of cable is enough, while a radiator needs both its supply and its return.
            int needed = circuit.medium() == Medium.CABLE ? Math.min(1, count) : count;
            if (after.getOrDefault(terminal, 0) < needed) {
                cutOff.add(terminal);
            }
        });
        explain(circuit, section, around.isEmpty());
    }

    private void explain(Circuit circuit, Set<Component> section, boolean hasNoValve) {
        List<Component> sources = section.stream()
                .filter(each -> each != start && circuit.sources().contains(each))
                .toList();
        List<Component> unknown = section.stream()
                .filter(each -> each != start && circuit.partOf(each) == Equipment.Part.UNKNOWN_CONTROLLER)
                .toList();
        if (hasNoValve) {
            notes.add("No valve, damper or switch that can be closed is joined to " + start
                    + ", so it cannot be isolated from the other " + (section.size() - 1)
                    + " elements of its network.");
        }
        if (!sources.isEmpty()) {
            notes.add("There is no valve between " + start + " and the source " + Refs.listed(sources)
                    + ", which must be shut down too.");
        }
        if (!unknown.isEmpty()) {
            notes.add(
                    "These flow controllers have no type that says whether they are valves, so they were not counted: "
                            + Refs.listed(unknown) + ".");
        }
        if (circuit.sources().isEmpty()) {
            notes.add(
                    (sourcesAreChosen
                                    ? "None of the chosen sources is in the network of " + start
                                    : "The network of " + start
                                            + " has no source, such as a boiler, an air handler or a distribution board")
                            + ", so only the terminals between the valves are listed as cut off. Name its source with --source.");
        }
    }

    /**
     * The answer for all the networks.
     *
     * @param spaces finds the spaces of some components
     */
    public Isolation result(Function<List<Component>, Map<Component, Member>> spaces) {
        Map<Component, Member> spaceOf =
                spaces.apply(Stream.concat(valves.stream(), cutOff.stream()).toList());
        List<Isolation.Action> actions = new ArrayList<>();
        valves.forEach(each -> actions.add(
                new Isolation.Action(Isolation.Role.CLOSE, each.member(), Optional.ofNullable(spaceOf.get(each)))));
        cutOff.forEach(each -> actions.add(
                new Isolation.Action(Isolation.Role.CUT_OFF, each.member(), Optional.ofNullable(spaceOf.get(each)))));
        return new Isolation(start.member(), actions, List.copyOf(notes));
    }
}
