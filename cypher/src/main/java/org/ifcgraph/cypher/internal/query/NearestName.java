package org.ifcgraph.cypher.internal.query;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Finds the query that a user may have meant. */
public final class NearestName {
    private NearestName() {}

    /** The name that is the fewest edits away. Names that contain what was typed come first. */
    public static String to(String typed, List<String> names) {
        String wanted = typed.toLowerCase(Locale.ROOT);
        return Collections.min(
                names,
                Comparator.comparing((String name) -> !name.contains(wanted))
                        .thenComparingInt(name -> edits(wanted, name)));
    }

    private static int edits(String from, String to) {
        int[] previous = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 1; i <= from.length(); i++) {
            int[] row = new int[previous.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replace = previous[j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
            }
            previous = row;
        }
        return previous[to.length()];
    }
}
