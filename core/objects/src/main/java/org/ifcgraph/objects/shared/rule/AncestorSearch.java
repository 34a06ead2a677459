package org.ifcgraph.objects.shared.rule;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.ifcgraph.instances.shared.Instance;

/**
 * Searches upwards from an object, depth first, for the first instance that gives a result. It visits no instance
 * twice, so it ends on a cycle. It caches the results of ancestors, so a deep tree is walked only once.
 */
final class AncestorSearch<T> {
    private record Level(Instance instance, Iterator<Instance> above) {}

    private final Function<Instance, List<Instance>> up;
    private final Function<Instance, Optional<T>> answer;
    private final Map<Long, Optional<T>> known = new HashMap<>();

    /** The object of the latest call. Callers usually ask about the same object several times in a row. */
    private long last = -1;

    private Optional<T> lastAnswer = Optional.empty();

    AncestorSearch(Function<Instance, List<Instance>> up, Function<Instance, Optional<T>> answer) {
        this.up = up;
        this.answer = answer;
    }

    /** The result for the object itself, or else for its nearest ancestor that has one. */
    Optional<T> from(Instance object) {
        if (object.stepId() != last) {
            Optional<T> settled = known.get(object.stepId());
            lastAnswer = settled != null ? settled : answer.apply(object).or(() -> above(object));
            last = object.stepId();
        }
        return lastAnswer;
    }

    Optional<T> above(Instance object) {
        Set<Long> visited = new HashSet<>();
        visited.add(object.stepId());
        Deque<Level> path = new ArrayDeque<>();
        path.push(new Level(object, up.apply(object).iterator()));
        while (!path.isEmpty()) {
            if (!path.element().above().hasNext()) {
                path.pop();
                continue;
            }
            Instance next = path.element().above().next();
            if (!visited.add(next.stepId())) {
                continue;
            }
            boolean settled = known.containsKey(next.stepId());
            Optional<T> found = settled ? requireNonNull(known.get(next.stepId())) : answer.apply(next);
            if (found.isPresent()) {
                known.put(next.stepId(), found);
                path.removeLast();
                path.forEach(level -> known.put(level.instance().stepId(), found));
                return found;
            }
            if (!settled) {
                path.push(new Level(next, up.apply(next).iterator()));
            }
        }
        // In a cycle, the object is also an ancestor of the others, and may be their result.
        if (answer.apply(object).isEmpty()) {
            visited.remove(object.stepId());
            visited.forEach(stepId -> known.putIfAbsent(stepId, Optional.empty()));
        }
        return Optional.empty();
    }
}
