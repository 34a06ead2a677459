package org.ifcgraph.instances.shared;

import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.jspecify.annotations.Nullable;

/** One way to read the nodes of one model from a database. */
public interface NodeReader extends AutoCloseable {

    /** A node as it was found. The handle means something only to the reader that gave it. */
    record Found(long stepId, Object handle) {}

    /** A node with its properties, arrays as lists. */
    record Read(Object handle, Map<String, Object> properties) {}

    /** A relationship of the node at index {@code from}, and the node at its other end. */
    record Step(int from, Read other, List<Long> place) {}

    /** Whether a call costs a round trip, so that it pays to ask for many nodes at once. */
    boolean isRemote();

    /** The model's nodes with this label, in any order. */
    List<Found> withLabel(String label);

    Map<String, Long> counts(String label);

    List<Found> withStepIds(List<Long> stepIds);

    List<Found> withGlobalId(String globalId);

    List<Read> read(List<Object> handles);

    /** The relationships of a type that lead from or to these nodes. Their places are read if {@code placed}. */
    List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed);

    String elementId(Object handle);

    @Override
    void close();

    /** A graph that has a quicker way to its nodes than Cypher. */
    interface Direct {
        NodeReader nodes(Model model);
    }

    /** The place that a relationship's {@code position} or {@code positions} gives. */
    static List<Long> place(@Nullable Object stored) {
        if (stored instanceof List<?> several) {
            return several.stream()
                    .filter(Long.class::isInstance)
                    .map(Long.class::cast)
                    .toList();
        }
        return stored instanceof Long position ? List.of(position) : List.of();
    }
}
