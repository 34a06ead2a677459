package org.ifcgraph.resolver.internal.check;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.Value;

/** Compares dates, times and durations by what they mean, as XML Schema does. */
final class TimeComparison {
    private static final Set<String> TYPES = Set.of("IfcDate", "IfcDateTime", "IfcTime", "IfcDuration");
    private static final Pattern NO_SECONDS = Pattern.compile("(T\\d\\d:\\d\\d)(?=$|[Z+-])");
    private static final Pattern SHORT_ZONE = Pattern.compile("(T[\\d:.]+[+-]\\d\\d):?(\\d\\d)?$");

    private TimeComparison() {}

    static boolean isOne(Value value) {
        return TYPES.contains(value.type());
    }

    /** Compares two values of the same type. Empty if either is malformed. */
    static Optional<Integer> order(Value one, Value other) {
        DatatypeFactory types = DatatypeFactory.newDefaultInstance();
        int order;
        try {
            order = one.type().equals("IfcDuration")
                    ? types.newDuration(one.text()).compare(types.newDuration(other.text()))
                    : instant(types, one).compare(instant(types, other));
        } catch (IllegalArgumentException | UnsupportedOperationException e) {
            return Optional.empty();
        }
        if (order == DatatypeConstants.INDETERMINATE) {
            throw new IfcGraphException("It is not known which of " + one.text() + " and " + other.text()
                    + (one.type().equals("IfcDuration") ? " is longer." : " is earlier: only one has a time zone."));
        }
        return Optional.of(order);
    }

    /** A time of day is placed on one fixed day, and a date is taken at the start of that day. */
    private static XMLGregorianCalendar instant(DatatypeFactory types, Value value) {
        String text = value.text().strip().replace(',', '.');
        text = value.type().equals("IfcTime")
                ? "2000-01-01T" + text
                : text.replaceFirst("^(\\d{4}-\\d\\d-\\d\\d)(?=$|[Z+-])", "$1T00:00:00");
        text = NO_SECONDS.matcher(text).replaceFirst("$1:00");
        return types.newXMLGregorianCalendar(SHORT_ZONE
                .matcher(text)
                .replaceFirst(zone -> zone.group(1) + ":" + requireNonNullElse(zone.group(2), "00")));
    }
}
