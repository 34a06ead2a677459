package org.ifcgraph.ids.internal.rules;

import java.util.Optional;
import java.util.regex.Pattern;

/** Numbers as XML Schema writes them: with a point, and with no separator of thousands. */
public final class Literals {
    private static final Pattern INTEGER = Pattern.compile("[+-]?\\d++");
    private static final Pattern REAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    private Literals() {}

    /** NaN if it is no number. */
    public static double real(String text) {
        String bare = text.strip();
        if (bare.endsWith("INF") && bare.matches("[+-]?INF")) {
            return bare.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return REAL.matcher(bare).matches() ? Double.parseDouble(bare) : Double.NaN;
    }

    /** Empty for 42.0 too. */
    public static Optional<Long> integer(String text) {
        try {
            return Optional.of(text.strip()).filter(INTEGER.asMatchPredicate()).map(Long::valueOf);
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }
}
