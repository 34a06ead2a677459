package org.ifcgraph.network;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elements of one medium that are joined, directly or through each other.
 *
 * @param number its position in the list of networks, counted from 1
 * @param medium what it consists of
 * @param members its elements
 * @param systems the names of the systems that they belong to
 * @param sources the elements that feed it
 * @param openEnds the segments, fittings and valves that are joined on only one side or on none
 */
public record Network(
        int number,
        Medium medium,
        List<Member> members,
        List<String> systems,
        List<Member> sources,
        List<Member> openEnds) {
    /** The names of the values in {@link #cells()}. */
    public static final List<String> COLUMNS =
            List.of("network", "model", "medium", "elements", "systems", "sources", "openEnds", "stepId", "Name");

    /** The network as a row of a table. The last two values name one of its elements, from which it can be traced. */
    public List<@Nullable Object> cells() {
        Member first = sources.isEmpty() ? members.get(0) : sources.get(0);
        return Arrays.asList(
                (long) number,
                first.model(),
                medium.name(),
                (long) members.size(),
                systems,
                sources.stream().map(source -> source.element().label()).toList(),
                (long) openEnds.size(),
                first.element().stepId(),
                first.element().name().orElse(null));
    }
}
