package org.ifcgraph.network.internal.flow;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ifcgraph.network.internal.join.Component;
import org.jgrapht.Graphs;

/**
 * Counts the connections through which each terminal reaches a source.
 *
 * <p>The mains are the sources, and the passages that reach a source without passing through a terminal. A way from the supply through
 * another radiator into the return therefore does not count. Terminals in series form a chain, which shares the connections at its ends.
 */
final class Supply {
    private final Circuit circuit;
    private final Set<Component> mains;

    Supply(Circuit circuit) {
        this.circuit = circuit;
        this.mains = liveMains(each -> false);
    }

    private Set<Component> liveMains(Predicate<Component> isShut) {
        return circuit.groupsOf(each -> !circuit.isTerminal(each) && !isShut.test(each)).stream()
                .filter(group -> group.stream().anyMatch(circuit.sources()::contains))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }

    /** For each terminal that is not shut, the number of joins between its chain and mains that still reach a source. */
    Map<Component, Integer> feeds(Predicate<Component> isShut) {
        Set<Component> live = liveMains(isShut);
        Map<Component, Integer> feeds = new HashMap<>();
        for (Set<Component> chain : circuit.groupsOf(each -> !mains.contains(each) && !isShut.test(each))) {
            int count = (int) chain.stream()
                    .flatMap(each -> Graphs.neighborListOf(circuit.graph(), each).stream())
                    .filter(live::contains)
                    .count();
            chain.stream().filter(circuit::isTerminal).forEach(terminal -> feeds.put(terminal, count));
        }
        return feeds;
    }
}
