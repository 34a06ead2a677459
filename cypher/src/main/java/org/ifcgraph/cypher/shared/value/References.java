package org.ifcgraph.cypher.shared.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the references in a value, each with its list positions. */
public final class References {

    /** A reference, with its position in each enclosing list. Positions start at 1, with the outermost list first. */
    public record Found(long stepId, List<Long> place) {}

    /** Receives references. The array {@code place} is only valid during the call, and only up to {@code depth}. */
    @FunctionalInterface
    public interface Sink {
        void reference(long stepId, int[] place, int depth);
    }

    private static final int[] NOWHERE = {};

    private References() {}

    /**
     * Passes each reference to the sink. One that is nested in fewer than {@code lists} lists gets the position 1 for
     * each missing level.
     */
    public static void visit(StepValue value, int lists, Sink sink) {
        visit(value, lists, NOWHERE, 0, sink);
    }

    private static void visit(StepValue value, int lists, int[] place, int depth, Sink sink) {
        if (value instanceof StepValue.Reference reference) {
            int[] padded = place;
            if (depth < lists) {
                padded = Arrays.copyOf(place, lists);
                Arrays.fill(padded, depth, lists, 1);
            }
            sink.reference(reference.stepId(), padded, Math.max(depth, lists));
        } else if (value instanceof StepValue.Typed typed) {
            visit(typed.value(), lists, place, depth, sink);
        } else if (value instanceof StepValue.Items items) {
            int[] deeper = depth < place.length ? place : Arrays.copyOf(place, depth + 2);
            for (int i = 0; i < items.members().size(); i++) {
                deeper[depth] = i + 1;
                visit(items.members().get(i), lists, deeper, depth + 1, sink);
            }
        }
    }

    /** Builds the nested lists that hold these references. Gaps in the positions are closed. */
    static StepValue assemble(List<Found> references, int lists) {
        List<Found> sorted = new ArrayList<>(references);
        sorted.sort(References::compare);
        return lists == 0 && sorted.size() == 1
                ? new StepValue.Reference(sorted.get(0).stepId())
                : list(sorted, 0, lists);
    }

    private static StepValue list(List<Found> sorted, int depth, int lists) {
        List<StepValue> members = new ArrayList<>();
        for (int from = 0, to = 0; from < sorted.size(); from = to) {
            if (depth + 1 >= lists) {
                members.add(new StepValue.Reference(sorted.get(to++).stepId()));
                continue;
            }
            while (to < sorted.size() && index(sorted.get(to), depth) == index(sorted.get(from), depth)) {
                to++;
            }
            members.add(list(sorted.subList(from, to), depth + 1, lists));
        }
        return new StepValue.Items(members);
    }

    /** A relationship that someone added with no position comes last. */
    static long index(Found reference, int depth) {
        return depth < reference.place().size() ? reference.place().get(depth) : Long.MAX_VALUE;
    }

    private static int compare(Found one, Found other) {
        for (int depth = 0; depth < Math.max(one.place().size(), other.place().size()); depth++) {
            int order = Long.compare(index(one, depth), index(other, depth));
            if (order != 0) {
                return order;
            }
        }
        return Long.compare(one.stepId(), other.stepId());
    }
}
