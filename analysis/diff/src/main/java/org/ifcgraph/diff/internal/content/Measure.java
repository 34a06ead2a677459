package org.ifcgraph.diff.internal.content;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.objects.shared.unit.Scale;

/**
 * What a number is once it is converted, and how far two of them may be apart and still be the same.
 *
 * @param unit the symbol of the SI unit or the currency, or empty
 * @param least the tolerance of small values
 * @param most the tolerance of large values. Between the two it is a millionth of the value
 */
public record Measure(String unit, double least, double most) {
    public static final Measure LENGTH = new Measure("m", 1e-5, 1e-5);
    public static final Measure ANGLE = new Measure("rad", 1e-5, 1e-5);

    /** A component of a unit vector. */
    public static final Measure DIRECTION = new Measure("", 1e-5, 1e-5);

    /** It may be a count, an id or a map coordinate, of which a millionth is too much. */
    public static final Measure PLAIN = new Measure("", 1e-9, 1e-3);

    private static final double SHARE = 1e-6;

    /** What arithmetic in doubles can lose. */
    private static final double ROUNDING = 1e-13;

    /** The properties of a small section are tiny in SI. */
    private static final Set<String> HIGH_POWERS = Set.of("m4", "m5", "m6");

    static Measure of(Scale scale) {
        if (!scale.convertible()) {
            return new Measure(scale.base().replaceAll(" #\\d+", ""), PLAIN.least, PLAIN.most);
        }
        String unit = Measures.siSymbol(scale.kind());
        if (unit.isEmpty()) {
            // The elements of a derived unit are a set.
            unit = Stream.of(scale.siSymbol().split(" ", -1)).sorted().collect(Collectors.joining(" "));
        }
        return switch (unit) {
            case "m" -> LENGTH;
            case "rad" -> ANGLE;
            default -> new Measure(unit, HIGH_POWERS.contains(unit) ? 1e-18 : 1e-9, Double.MAX_VALUE);
        };
    }

    double tolerance(double value) {
        double size = Math.abs(value);
        return Math.max(Math.max(least, size * ROUNDING), Math.min(most, size * SHARE));
    }

    public boolean same(double one, double other) {
        return Double.compare(one, other) == 0
                || (Double.isFinite(one - other)
                        && Math.abs(one - other) <= Math.max(tolerance(one), tolerance(other)));
    }

    /**
     * Numbers in one cell are the same. Those in two cells may be too, and so have to be compared. The cells are shifted
     * so that round numbers are far from their borders.
     */
    long cell(double value) {
        if (!Double.isFinite(value)) {
            return Double.doubleToLongBits(value);
        }
        int exponent = Math.getExponent(tolerance(value));
        return (long) Math.floor(Math.scalb(value, -exponent) + 0.381966) * 4096 + exponent;
    }
}
