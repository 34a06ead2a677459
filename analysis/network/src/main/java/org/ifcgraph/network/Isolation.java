package org.ifcgraph.network;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Ref;
import org.jspecify.annotations.Nullable;

/**
 * How to shut an element off.
 *
 * @param start the element
 * @param actions the valves to close, and then the terminals that are cut off
 * @param notes what limits the answer, such as a network with no valve or no source
 */
public record Isolation(Member start, List<Action> actions, List<String> notes) {
    /** What happens to an element. */
    public enum Role {
        /** It is the nearest valve, damper or switch on one side, and must be closed. */
        CLOSE,
        /** It is a terminal that then loses its supply or its return. */
        CUT_OFF
    }

    /**
     * An element that the isolation affects.
     *
     * @param role what happens to it
     * @param member the element
     * @param space the space that it is in
     */
    public record Action(Role role, Member member, Optional<Member> space) {
        /** The names of the values in {@link #cells()}. */
        public static final List<String> COLUMNS =
                List.of("role", "model", "stepId", "GlobalId", "ifcType", "Name", "space");

        /** The action as a row of a table. */
        public List<@Nullable Object> cells() {
            Ref ref = member.element();
            return Arrays.asList(
                    role.name(),
                    member.model(),
                    ref.stepId(),
                    ref.globalId().orElse(null),
                    ref.ifcType(),
                    ref.name().orElse(null),
                    space.map(each -> each.element().label()).orElse(null));
        }
    }
}
