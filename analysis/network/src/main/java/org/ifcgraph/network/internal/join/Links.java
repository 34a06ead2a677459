package org.ifcgraph.network.internal.join;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The joins found so far. A pair keeps its first join, so an inferred one never overrides a stated one. */
final class Links {
    private final boolean acrossModels;
    private final Map<List<Component>, Link> byPair = new HashMap<>();

    Links(boolean acrossModels) {
        this.acrossModels = acrossModels;
    }

    /** Whether a join between two components may be inferred at all. */
    boolean mayJoin(Component one, Component other) {
        return one != other
                && (acrossModels || one.member().model().equals(other.member().model()));
    }

    boolean has(Component one, Component other) {
        return byPair.containsKey(one.number() < other.number() ? List.of(one, other) : List.of(other, one));
    }

    void add(Link link) {
        byPair.putIfAbsent(List.of(link.a(), link.b()), link);
    }

    List<Link> sorted() {
        return byPair.values().stream()
                .sorted(Comparator.comparingInt((Link link) -> link.a().number())
                        .thenComparingInt(link -> link.b().number()))
                .toList();
    }
}
