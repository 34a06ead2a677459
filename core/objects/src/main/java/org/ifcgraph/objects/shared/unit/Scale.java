package org.ifcgraph.objects.shared.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.objects.Unit;

/**
 * A unit. A value in it is {@code value * factor + offset} in its base.
 *
 * @param base empty for SI, and else the name of what it comes down to, such as a currency
 * @param siSymbol the symbol of the SI unit, if that is the base
 * @param stated false if it is SI only because the file gives no unit
 */
public record Scale(
        String symbol, String kind, double factor, double offset, String base, String siSymbol, boolean stated)
        implements Unit {

    /** The last digits of a converted value are rounding errors. They are dropped so that 900 mm equals 0.9 m. */
    private static final MathContext DIGITS = new MathContext(14);

    public static Scale si(String kind) {
        return new Scale(Measures.siSymbol(kind), kind, 1, 0, "", Measures.siSymbol(kind), false);
    }

    /** A unit that the file refers to and lacks. */
    public static Scale unknown(String kind) {
        return new Scale("?", kind, 1, 0, "?", "", false);
    }

    public boolean convertible() {
        return base.isEmpty();
    }

    public Scale inSi() {
        return new Scale(siSymbol, kind, 1, 0, "", siSymbol, stated);
    }

    @Override
    public Optional<Unit> si() {
        return convertible() ? Optional.of(inSi()) : Optional.empty();
    }

    /**
     * Converts a number, or a list of numbers, to another unit with the same base. An integer stays an integer if the
     * units are equivalent.
     */
    public Object convert(Object value, Scale to) {
        if (factor == to.factor && offset == to.offset) {
            return value;
        }
        if (value instanceof List<?> members) {
            return members.stream().map(member -> convert(member, to)).toList();
        }
        if (!(value instanceof Number number)) {
            return value;
        }
        double converted = (number.doubleValue() * factor + offset - to.offset) / to.factor;
        return Double.isFinite(converted)
                ? new BigDecimal(converted).round(DIGITS).doubleValue()
                : converted;
    }

    @Override
    public String toString() {
        return symbol;
    }
}
