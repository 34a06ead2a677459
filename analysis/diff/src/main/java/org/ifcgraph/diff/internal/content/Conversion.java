package org.ifcgraph.diff.internal.content;

import java.util.List;
import org.ifcgraph.objects.shared.unit.Scale;

/** Turns the numbers of a file, in one unit, into terms. */
record Conversion(double factor, double offset, Measure measure) {
    static final Conversion NONE = new Conversion(1, 0, Measure.PLAIN);

    /** Above this, the tolerance of a real would hide a difference of one. */
    private static final long EXACT = 1_000_000_000_000L;

    static Conversion of(Scale scale) {
        return new Conversion(scale.factor(), scale.offset(), Measure.of(scale));
    }

    Conversion times(double more) {
        return new Conversion(factor * more, offset, measure);
    }

    /** A value as a node stores it. */
    Term term(Object value) {
        if (value instanceof String text) {
            return Term.text(text);
        }
        if (value instanceof List<?> members) {
            return list(members, 0);
        }
        if (value instanceof Long whole && (whole > EXACT || whole < -EXACT) && equals(NONE)) {
            return new Term.Token(whole);
        }
        return value instanceof Number number
                ? new Term.Real(number.doubleValue() * factor + offset, measure)
                : new Term.Token(value);
    }

    Term list(List<?> members, long width) {
        double[] values = new double[members.size()];
        for (int i = 0; i < values.length; i++) {
            if (!(members.get(i) instanceof Number number)) {
                return new Term.Items(members.stream().map(this::term).toList(), true);
            }
            values[i] = number.doubleValue() * factor + offset;
        }
        return new Term.Reals(values, width, measure);
    }
}
