package org.ifcgraph.ids.internal.check;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Unit;

/** What IDS makes of a value. */
final class Values {
    static final String NO_TEXT = "The value is no text, and a pattern or a length applies only to text";

    private static final int SHOWN = 12;

    private Values() {}

    /** An empty text, an empty collection and the unknown logical are no values. False and zero are. */
    static boolean isEmpty(Datum datum) {
        Object value = datum.value();
        return value.equals("")
                || value.equals(List.of())
                || (value.equals("UNKNOWN")
                        && (datum.type().equals("IfcLogical") || datum.type().equals("LOGICAL")));
    }

    static String text(List<Datum> values) {
        return values.size() == 1
                ? text(values.get(0))
                : list(values.stream().map(Values::text).toList());
    }

    static String text(Datum datum) {
        String plain = datum.value() instanceof Double real && Math.abs(real) < 1e15
                ? BigDecimal.valueOf(real).stripTrailingZeros().toPlainString()
                : datum.value().toString();
        return datum.unit()
                .map(Unit::symbol)
                .filter(symbol -> !symbol.isEmpty())
                .map(symbol -> plain + " " + symbol)
                .orElse(plain);
    }

    static String list(Collection<String> texts) {
        return texts.size() <= SHOWN
                ? String.join(", ", texts)
                : texts.stream().limit(SHOWN).collect(joining(", ", "", " and " + (texts.size() - SHOWN) + " more"));
    }

    /** A sum of money has no SI unit and is compared as it is. A measure whose unit is broken cannot be compared. */
    static boolean isComparable(Datum datum) {
        return !datum.isInconvertible()
                || datum.type().equals("IfcMonetaryMeasure")
                || datum.type().equals("IfcCountMeasure");
    }
}
