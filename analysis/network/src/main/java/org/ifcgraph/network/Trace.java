package org.ifcgraph.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/**
 * What an element is joined to.
 *
 * @param start the element
 * @param steps the elements that were reached, nearest first
 * @param notes how the direction was found, where the system changes, and why there is no step if there is none
 */
public record Trace(Member start, List<Step> steps, List<String> notes) {
    /** Which way to follow the joins. */
    public enum Direction {
        /** Both ways, through the whole network. */
        BOTH,
        /** Against the flow, as far as the sources. */
        UPSTREAM,
        /** With the flow. */
        DOWNSTREAM
    }

    /**
     * An element that was reached.
     *
     * @param member the element
     * @param distance the number of joins from the start
     * @param from the element before it
     * @param by how the join between those two is known
     * @param systems the names of its systems
     * @param systemChanges whether it shares no system with the element before it, although one of the two is in a system
     * @param space the space that it is in
     */
    public record Step(
            Member member,
            int distance,
            Member from,
            Join.By by,
            List<String> systems,
            boolean systemChanges,
            Optional<Member> space) {
        /** The names of the values in {@link #cells()}. */
        public static final List<String> COLUMNS = List.of(
                "distance",
                "model",
                "stepId",
                "GlobalId",
                "ifcType",
                "Name",
                "from",
                "by",
                "systems",
                "systemChanges",
                "space");

        /** The step as a row of a table. */
        public List<@Nullable Object> cells() {
            Ref ref = member.element();
            return Arrays.asList(
                    (long) distance,
                    member.model(),
                    ref.stepId(),
                    ref.globalId().orElse(null),
                    ref.ifcType(),
                    ref.name().orElse(null),
                    from.element().stepId(),
                    by.name(),
                    systems,
                    systemChanges,
                    space.map(each -> each.element().label()).orElse(null));
        }
    }
}
