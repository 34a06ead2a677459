package org.ifcgraph.diff;

import java.util.Optional;
import org.ifcgraph.diff.internal.content.Display;

/**
 * One way in which an object changed. A value is a String, Long, Double or Boolean, or a list of those, and is empty
 * where that revision has none.
 *
 * @param aspect what kind of thing changed
 * @param name which one, such as {@code Name}, {@code Pset_WallCommon.FireRating} or {@code moved 0.75 m}
 * @param before the old value
 * @param after the new value
 * @param unit the unit of both values: an SI unit or a currency
 */
public record Detail(
        Aspect aspect, String name, Optional<Object> before, Optional<Object> after, Optional<String> unit) {
    /** The old value with its unit, or nothing. Where the two would read alike, each has its kind: {@code text '30'}. */
    public String beforeText() {
        return text(before);
    }

    /** The new value with its unit, or nothing. */
    public String afterText() {
        return text(after);
    }

    private String text(Optional<Object> value) {
        if (before.isPresent() && after.isPresent() && Display.lookAlike(before.get(), after.get())) {
            return Display.typed(value.orElseThrow());
        }
        return value.map(present -> present.equals("") ? "''" : Display.text(present, unit.orElse("")))
                .orElse("");
    }

    /** Such as {@code attribute Name: Hall -> Lobby}. */
    @Override
    public String toString() {
        return aspect.label() + (name.equals(aspect.label()) ? "" : " " + name) + ": "
                + (before.isEmpty() ? "(none)" : beforeText()) + " -> " + (after.isEmpty() ? "(none)" : afterText());
    }
}
