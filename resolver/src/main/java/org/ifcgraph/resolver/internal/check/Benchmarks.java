package org.ifcgraph.resolver.internal.check;

import java.util.List;
import java.util.stream.IntStream;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.resolver.Value;

/**
 * Compares the actual values of a metric with its expected values. It throws an IfcGraphException if they cannot be
 * compared.
 */
final class Benchmarks {
    private static final double RELATIVE_TOLERANCE = 1e-6;
    private static final double ABSOLUTE_TOLERANCE = 1e-9;

    private Benchmarks() {}

    /**
     * A missing value fails every benchmark except NOTINCLUDES. If there are several values, each must pass, except for
     * INCLUDES, which considers them together.
     */
    static boolean holds(String benchmark, List<Amount> actual, List<Amount> expected) {
        return switch (benchmark) {
            case "INCLUDES" -> !among(Amount.closed(expected), actual).contains(false);
            case "NOTINCLUDES" -> !among(Amount.closed(expected), actual).contains(true);
            case "INCLUDEDIN" -> !actual.isEmpty() && !among(actual, expected).contains(false);
            case "NOTINCLUDEDIN" ->
                !actual.isEmpty() && !among(actual, expected).contains(true);
            default -> compares(benchmark, actual, expected);
        };
    }

    private static List<Boolean> among(List<Amount> values, List<Amount> members) {
        return values.stream().map(value -> among(value, members)).toList();
    }

    /**
     * Whether a value is among the members. A pair of bounds includes everything between them. A value is only known to
     * be absent if some member is of the same kind.
     */
    private static boolean among(Amount value, List<Amount> members) {
        requireOneOfItsKind(value, members);
        for (int i = 0; i < members.size(); i++) {
            Amount member = members.get(i);
            Amount upper = i + 1 < members.size() && member.role() == Datum.Role.LOWER ? members.get(i + 1) : null;
            if (comparable(value, member)
                    && (same(value, member)
                            || (upper != null
                                    && hasOrder(value, member)
                                    && order(value, member) > 0
                                    && order(value, upper) < 0))) {
                return true;
            }
        }
        return false;
    }

    private static boolean compares(String benchmark, List<Amount> actual, List<Amount> expected) {
        List<Amount> stated = Amount.closed(expected);
        boolean equality = benchmark.equals("EQUALTO") || benchmark.equals("NOTEQUALTO");
        boolean twoRanges = equality && stated.size() < expected.size() && actual.size() > 1;
        if (actual.isEmpty() || (stated.size() == 1 && !twoRanges)) {
            return !actual.isEmpty()
                    && !actual.stream()
                            .map(value -> compares(benchmark, value, stated.get(0)))
                            .toList()
                            .contains(false);
        }
        if (!equality) {
            throw new IfcGraphException(
                    benchmark + " needs one value to compare with, and there are " + stated.size() + ".");
        }
        if (actual.size() != expected.size()) {
            actual.forEach(value -> requireOneOfItsKind(value, expected));
        }
        boolean equal = actual.size() == expected.size()
                && !IntStream.range(0, actual.size())
                        .mapToObj(i -> compares("EQUALTO", actual.get(i), expected.get(i)))
                        .toList()
                        .contains(false);
        return equal == benchmark.equals("EQUALTO");
    }

    private static void requireOneOfItsKind(Amount value, List<Amount> members) {
        if (!members.isEmpty() && members.stream().noneMatch(member -> comparable(value, member))) {
            throw incomparable(value, members.get(0));
        }
    }

    private static boolean compares(String benchmark, Amount actual, Amount expected) {
        if (!comparable(actual, expected)) {
            throw incomparable(actual, expected);
        }
        return switch (benchmark) {
            case "EQUALTO" -> same(actual, expected);
            case "NOTEQUALTO" -> !same(actual, expected);
            case "GREATERTHAN" -> order(actual, expected) > 0;
            case "GREATERTHANOREQUALTO" -> order(actual, expected) >= 0;
            case "LESSTHAN" -> order(actual, expected) < 0;
            case "LESSTHANOREQUALTO" -> order(actual, expected) <= 0;
            default -> throw new IfcGraphException("'" + benchmark + "' is not a benchmark.");
        };
    }

    private static boolean comparable(Amount one, Amount other) {
        return family(one.value()).equals(family(other.value()))
                && (one.kind().isEmpty() || other.kind().isEmpty() || one.kind().equals(other.kind()))
                && (!TimeComparison.isOne(one.value())
                        || !TimeComparison.isOne(other.value())
                        || one.value().type().equals(other.value().type()));
    }

    private static String family(Value value) {
        if (value instanceof Value.Bool || value instanceof Value.Unknown) {
            return "logical";
        }
        return value instanceof Value.Instance ? "instance" : value.bare() instanceof Number ? "number" : "text";
    }

    /**
     * Whether two values can be ordered. Ordinary text cannot, because it does not sort as people expect: REI120 comes
     * before REI60.
     */
    private static boolean hasOrder(Amount one, Amount other) {
        return (one.value().bare() instanceof Number && other.value().bare() instanceof Number)
                || (TimeComparison.isOne(one.value())
                        && one.value().type().equals(other.value().type())
                        && TimeComparison.order(one.value(), other.value()).isPresent());
    }

    static boolean same(Amount one, Amount other) {
        if (one.open() || other.open()) {
            return beyond(one) == beyond(other);
        }
        return hasOrder(one, other)
                ? order(one, other) == 0
                : family(one.value()).equals(family(other.value()))
                        && one.value().text().equals(other.value().text());
    }

    private static int beyond(Amount amount) {
        return !amount.open() ? 0 : amount.role() == Datum.Role.LOWER ? -1 : 1;
    }

    private static int order(Amount one, Amount other) {
        if (!comparable(one, other)) {
            throw incomparable(one, other);
        }
        if (one.open() || other.open()) {
            return beyond(one) - beyond(other);
        }
        if (!hasOrder(one, other)) {
            throw new IfcGraphException("Only numbers and well-formed times of one type have an order, so the "
                    + describe(one) + " and the " + describe(other) + " have none.");
        }
        if (one.value() instanceof Value.Whole a && other.value() instanceof Value.Whole b) {
            return Long.compare(a.value(), b.value());
        }
        if (one.value().bare() instanceof Number a && other.value().bare() instanceof Number b) {
            double gap = a.doubleValue() - b.doubleValue();
            if (Double.isNaN(gap)) {
                throw incomparable(one, other);
            }
            double tolerance = Math.max(
                    ABSOLUTE_TOLERANCE,
                    RELATIVE_TOLERANCE * Math.min(Math.abs(a.doubleValue()), Math.abs(b.doubleValue())));
            return Math.abs(gap) <= tolerance ? 0 : gap > 0 ? 1 : -1;
        }
        return TimeComparison.order(one.value(), other.value()).orElseThrow();
    }

    private static IfcGraphException incomparable(Amount one, Amount other) {
        return new IfcGraphException("The " + describe(one) + " cannot be compared with the " + describe(other) + ".");
    }

    private static String describe(Amount amount) {
        return amount.value().type() + " " + amount.value().text()
                + (amount.kind().isEmpty() ? "" : " in a " + amount.kind());
    }
}
