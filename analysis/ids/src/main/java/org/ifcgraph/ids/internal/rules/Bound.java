package org.ifcgraph.ids.internal.rules;

import java.util.Optional;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;

/**
 * One end of a range. It has no tolerance.
 *
 * @param limit a number, a date, a time or a duration, as XML Schema writes it
 * @param number its value if it is a number, and else NaN
 */
public record Bound(boolean lower, boolean inclusive, String limit, double number) {
    /** Empty if the limit has no order. */
    static Optional<Bound> of(boolean lower, boolean inclusive, String limit) {
        Bound bound = new Bound(lower, inclusive, limit, Literals.real(limit));
        return Optional.of(bound).filter(any -> !Double.isNaN(bound.number) || bound.order(limit) == 0);
    }

    public boolean admits(double value) {
        return value == number ? inclusive : lower ? value > number : value < number;
    }

    /** IFC holds dates, times and durations as text. No other text is within a bound. */
    public boolean admits(String value) {
        int order = Double.isNaN(number) ? order(value) : DatatypeConstants.INDETERMINATE;
        return order == 0 ? inclusive : order == (lower ? DatatypeConstants.GREATER : DatatypeConstants.LESSER);
    }

    private int order(String value) {
        DatatypeFactory factory = DatatypeFactory.newDefaultInstance();
        try {
            return limit.contains("P")
                    ? factory.newDuration(value).compare(factory.newDuration(limit))
                    : factory.newXMLGregorianCalendar(value).compare(factory.newXMLGregorianCalendar(limit));
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            return DatatypeConstants.INDETERMINATE;
        }
    }

    String text() {
        return (lower ? (inclusive ? "at least " : "above ") : (inclusive ? "at most " : "below ")) + limit;
    }
}
