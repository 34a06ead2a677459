package org.ifcgraph.ids.internal.check;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.ifcgraph.ids.internal.rules.Facet;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.shared.rule.Parents;
import org.ifcgraph.objects.shared.rule.RelatedObjects;
import org.ifcgraph.schema.Schema;

/** The kinds of all that an object is a part of, by one relation and at any remove. Each whole is climbed from once. */
final class Wholes {
    private final Schema schema;
    private final Facet.Relation relation;
    private final Map<Long, Set<Kind>> fromWhole = new HashMap<>();

    Wholes(Schema schema, Facet.Relation relation) {
        this.schema = schema;
        this.relation = relation;
    }

    Set<Kind> of(Instance object) {
        List<Instance> direct = above(object);
        if (direct.size() == 1) {
            return from(direct.get(0));
        }
        Set<Kind> kinds = new LinkedHashSet<>();
        direct.forEach(whole -> kinds.addAll(from(whole)));
        return kinds;
    }

    private Set<Kind> from(Instance whole) {
        return fromWhole.containsKey(whole.stepId()) ? requireNonNull(fromWhole.get(whole.stepId())) : climb(whole);
    }

    private Set<Kind> climb(Instance whole) {
        Set<Kind> kinds = new LinkedHashSet<>();
        Set<Instance> seen = new HashSet<>(Set.of(whole));
        Deque<Instance> ahead = new ArrayDeque<>(seen);
        while (!ahead.isEmpty()) {
            Instance next = ahead.remove();
            Set<Kind> known = fromWhole.get(next.stepId());
            if (known != null) {
                kinds.addAll(known);
            } else {
                kinds.add(Kind.of(next, schema));
                above(next).stream().filter(seen::add).forEach(ahead::add);
            }
        }
        fromWhole.put(whole.stepId(), kinds);
        return kinds;
    }

    private List<Instance> above(Instance part) {
        return above(part, relation).filter(whole -> !whole.equals(part)).toList();
    }

    private static Stream<Instance> above(Instance part, Facet.Relation by) {
        return switch (by) {
            case AGGREGATES -> Parents.AGGREGATED.above(part).stream();
            case CONTAINED -> Parents.CONTAINED.above(part).stream();
            case NESTS -> Parents.NESTED.above(part).stream();
            case GROUP -> RelatedObjects.groups(part).stream();
            case OPENING -> Stream.concat(Parents.FILLS.above(part).stream(), Parents.VOIDS.above(part).stream());
            case ANY ->
                Stream.of(Facet.Relation.values()).filter(each -> each != by).flatMap(each -> above(part, each));
        };
    }
}
