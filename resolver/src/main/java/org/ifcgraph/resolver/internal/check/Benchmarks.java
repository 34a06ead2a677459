package org.ifcgraph.resolver.internal.check;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.Value;

/** Compares what a path gave with what a metric expects. What cannot be compared is an IfcGraphException. */
final class Benchmarks {
    private static final double RELATIVE_TOLERANCE = 1e-6;
    private static final double ABSOLUTE_TOLERANCE = 1e-9;
    private static final Set<String> DATES = Set.of("IfcDate", "IfcDateTime", "IfcTime");

    private Benchmarks() {}

    /** A missing value fails all but NOTINCLUDES. Of several, each must pass, but for INCLUDES, which takes them together. */
    static boolean holds(String benchmark, List<Amount> actual, List<Amount> expected) {
        Predicate<Amount> listed = value -> expected.stream().anyMatch(other -> same(value, other));
        Predicate<Amount> present = value -> actual.stream().anyMatch(other -> same(value, other));
        return switch (benchmark) {
            case "INCLUDES" -> expected.stream().allMatch(present);
            case "NOTINCLUDES" -> expected.stream().noneMatch(present);
            case "INCLUDEDIN" -> !actual.isEmpty() && actual.stream().allMatch(listed);
            case "NOTINCLUDEDIN" -> !actual.isEmpty() && actual.stream().noneMatch(listed);
            default -> compares(benchmark, actual, expected);
        };
    }

    private static boolean compares(String benchmark, List<Amount> actual, List<Amount> expected) {
        if (expected.size() == 1 || actual.isEmpty()) {
            return !actual.isEmpty() && actual.stream().allMatch(value -> compares(benchmark, value, expected.get(0)));
        }
        if (!benchmark.endsWith("EQUALTO") || benchmark.contains("THAN")) {
            throw new IfcGraphException(
                    benchmark + " needs one value to compare with, and there are " + expected.size() + ".");
        }
        boolean equal = actual.size() == expected.size()
                && IntStream.range(0, actual.size()).allMatch(i -> same(actual.get(i), expected.get(i)));
        return equal == benchmark.equals("EQUALTO");
    }

    private static boolean compares(String benchmark, Amount actual, Amount expected) {
        if (!family(actual.value()).equals(family(expected.value()))) {
            throw incomparable(actual, expected);
        }
        return switch (benchmark) {
            case "EQUALTO" -> same(actual, expected);
            case "NOTEQUALTO" -> !same(actual, expected);
            case "GREATERTHAN" -> order(actual, expected) > 0;
            case "GREATERTHANOREQUALTO" -> order(actual, expected) >= 0;
            case "LESSTHAN" -> order(actual, expected) < 0;
            case "LESSTHANOREQUALTO" -> order(actual, expected) <= 0;
            default -> throw new IfcGraphException("'" + benchmark + "' is no benchmark.");
        };
    }

    private static String family(Value value) {
        if (value instanceof Value.Bool || value instanceof Value.Unknown) {
            return "logical";
        }
        return value instanceof Value.Instance ? "instance" : value.bare() instanceof Number ? "number" : "text";
    }

    static boolean same(Amount one, Amount other) {
        if (one.value().bare() instanceof Number && other.value().bare() instanceof Number) {
            return order(one, other) == 0;
        }
        return family(one.value()).equals(family(other.value()))
                && one.value().text().equals(other.value().text());
    }

    private static int order(Amount one, Amount other) {
        if (one.value() instanceof Value.Whole a && other.value() instanceof Value.Whole b) {
            return Long.compare(a.value(), b.value());
        }
        if (one.value().bare() instanceof Number a && other.value().bare() instanceof Number b) {
            double gap = a.doubleValue() - b.doubleValue();
            if (Double.isNaN(gap)
                    || (!one.kind().isEmpty()
                            && !other.kind().isEmpty()
                            && !one.kind().equals(other.kind()))) {
                throw incomparable(one, other);
            }
            double tolerance = Math.max(
                    ABSOLUTE_TOLERANCE,
                    RELATIVE_TOLERANCE * Math.min(Math.abs(a.doubleValue()), Math.abs(b.doubleValue())));
            return Math.abs(gap) <= tolerance ? 0 : gap > 0 ? 1 : -1;
        }
        // ISO 8601 text sorts as time does. Other text does not sort as people mean it: REI120 comes before REI60.
        if (DATES.contains(one.value().type())
                && one.value().type().equals(other.value().type())) {
            return one.value().text().compareTo(other.value().text());
        }
        throw new IfcGraphException("Only numbers and dates have an order, and the "
                + one.value().type() + " " + one.value().text() + " is neither.");
    }

    private static IfcGraphException incomparable(Amount one, Amount other) {
        return new IfcGraphException("The " + describe(one) + " cannot be compared with the " + describe(other) + ".");
    }

    private static String describe(Amount amount) {
        return amount.value().type() + " " + amount.value().text()
                + (amount.kind().isEmpty() ? "" : " in a " + amount.kind());
    }
}
