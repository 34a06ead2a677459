package org.ifcgraph.shared;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the name that someone probably meant. */
public final class Spelling {
    private static final int MAX_LENGTH = 200;

    private Spelling() {}

    /** The name with the smallest edit distance, ignoring letter case, if it is close enough for a typing error. */
    public static Optional<String> nearest(String written, Stream<String> names) {
        String wanted =
                written.substring(0, Math.min(MAX_LENGTH, written.length())).toLowerCase(Locale.ROOT);
        record Candidate(String name, int distance) {}
        return names.map(name -> new Candidate(name, distance(wanted, name.toLowerCase(Locale.ROOT))))
                .filter(candidate -> candidate.distance() <= Math.max(3, wanted.length() * 2 / 5))
                .min(Comparator.comparingInt(Candidate::distance))
                .map(Candidate::name);
    }

    /** The edit distance. Inserting, deleting or replacing a letter, or swapping two adjacent letters, is one edit. */
    private static int distance(String one, String other) {
        int[][] cost = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[one.length()][other.length()];
    }
}
