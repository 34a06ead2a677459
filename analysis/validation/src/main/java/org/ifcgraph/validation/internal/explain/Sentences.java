package org.ifcgraph.validation.internal.explain;

import org.ifcgraph.schema.shared.Constraints;

/** Small pieces of English for messages. */
public final class Sentences {
    private Sentences() {}

    public static String capitalized(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** The bounds of a count, such as {@code at least 1}. */
    public static String range(int least, int most) {
        if (least == most) {
            return "exactly " + least;
        }
        if (most == Constraints.UNLIMITED) {
            return "at least " + least;
        }
        return least == 0 ? "at most " + most : least + " to " + most;
    }
}
