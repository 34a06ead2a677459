package org.ifcgraph.ids.internal.rules;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;

/**
 * A simple value or a restriction. A value meets it by meeting each part that is there.
 *
 * @param options it must equal one
 * @param patterns it must match one
 * @param bounds it must be within all
 */
public record Constraint(
        List<String> options, List<XsdPattern> patterns, List<Bound> bounds, int minLength, int maxLength) {
    private static final int OPTIONS_SHOWN = 12;

    static Constraint simple(String value) {
        return new Constraint(List.of(value), List.of(), List.of(), 0, Integer.MAX_VALUE);
    }

    public boolean limitsLength() {
        return minLength > 0 || maxLength < Integer.MAX_VALUE;
    }

    boolean isSimple() {
        return options.size() == 1 && patterns.isEmpty() && bounds.isEmpty() && !limitsLength();
    }

    String asName() {
        return isSimple() ? options.get(0) : text();
    }

    String text() {
        List<String> parts = new ArrayList<>();
        if (!options.isEmpty()) {
            parts.add(options.stream()
                            .limit(OPTIONS_SHOWN)
                            .map(each -> "'" + each + "'")
                            .collect(joining(" or "))
                    + (options.size() > OPTIONS_SHOWN
                            ? " or one of " + (options.size() - OPTIONS_SHOWN) + " more"
                            : ""));
        }
        if (!patterns.isEmpty()) {
            parts.add(patterns.stream().map(each -> "'" + each + "'").collect(joining(" or ", "matching ", "")));
        }
        bounds.forEach(bound -> parts.add(bound.text()));
        if (limitsLength()) {
            parts.add("of " + lengths() + " characters");
        }
        return parts.isEmpty() ? "of any kind" : String.join(" and ", parts);
    }

    private String lengths() {
        if (minLength == maxLength) {
            return String.valueOf(minLength);
        }
        if (maxLength == Integer.MAX_VALUE) {
            return "at least " + minLength;
        }
        return (minLength == 0 ? "at most " : minLength + " to ") + maxLength;
    }
}
