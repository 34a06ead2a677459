package org.ifcgraph.ids.internal.rules;

import java.util.ArrayList;
import java.util.List;

/** Reads a facet's parameter: a simple value or a restriction. */
final class ConstraintReader {
    private static final List<String> PARTS = List.of(
            "enumeration",
            "pattern",
            "minInclusive",
            "minExclusive",
            "maxInclusive",
            "maxExclusive",
            "length",
            "minLength",
            "maxLength",
            "annotation");

    private ConstraintReader() {}

    static Constraint read(Element parameter) {
        parameter.allowing(List.of(), List.of("simpleValue", "restriction"));
        if (parameter.children().size() != 1) {
            throw parameter.refusal("needs either one <simpleValue> or one <xs:restriction>.");
        }
        Element value = parameter.children().get(0);
        return value.name().equals("simpleValue")
                ? Constraint.simple(value.allowing(List.of(), List.of()).text())
                : restriction(value.allowing(List.of("base", "id"), PARTS));
    }

    private static Constraint restriction(Element restriction) {
        List<String> options = new ArrayList<>();
        List<XsdPattern> patterns = new ArrayList<>();
        List<Bound> bounds = new ArrayList<>();
        int minLength = 0;
        int maxLength = Integer.MAX_VALUE;
        for (Element part : restriction.children()) {
            if (part.name().equals("annotation")) {
                continue;
            }
            String value = part.allowing(List.of("value", "id", "fixed"), List.of("annotation"))
                    .requiredAttribute("value");
            switch (part.name()) {
                case "enumeration" -> options.add(value);
                case "pattern" -> patterns.add(new XsdPattern(value, part.place()));
                case "length", "minLength", "maxLength" -> {
                    int length = length(part, value);
                    minLength = part.name().equals("maxLength") ? minLength : Math.max(minLength, length);
                    maxLength = part.name().equals("minLength") ? maxLength : Math.min(maxLength, length);
                }
                default -> bounds.add(bound(part, value));
            }
        }
        return new Constraint(options, patterns, bounds, minLength, maxLength);
    }

    private static Bound bound(Element part, String value) {
        return Bound.of(part.name().startsWith("min"), part.name().endsWith("Inclusive"), value.strip())
                .orElseThrow(() -> part.refusal(
                        "has '" + value + "', which is no number, date or duration. Write one such as 1200.5."));
    }

    private static int length(Element part, String value) {
        return Literals.integer(value)
                .filter(length -> length >= 0)
                .map(length -> (int) Math.min(length, Integer.MAX_VALUE))
                .orElseThrow(() -> part.refusal("has '" + value + "', which is no count of characters."));
    }
}
