package org.ifcgraph.instances.shared;

import java.util.List;
import java.util.Map;
import org.ifcgraph.cypher.Model;
import org.jspecify.annotations.Nullable;

/** One way to read the nodes of one model from a database. */
public interface NodeReader extends AutoCloseable {

    /** A node that was found. Its handle is only meaningful to the reader that returned it. */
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

    List<Found> withGlobalIds(List<String> globalIds);

    List<Read> read(List<Object> handles);

    /**
     * The relationships of one type that start or end at these nodes. Their list positions are read only if
     * {@code placed} is true.
     */
    List<Step> follow(List<Object> handles, String type, boolean outgoing, boolean placed);

    /** The number of relationships of a type that lead from a node. */
    default int degree(Object handle, String type) {
        return follow(List.of(handle), type, true, false).size();
    }

    String elementId(Object handle);

    @Override
    void close();

    /** A graph that can read its nodes faster than through Cypher. */
    interface Direct {
        NodeReader nodes(Model model);
    }

    /** Converts a relationship's {@code position} or {@code positions} to a list of positions. */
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
