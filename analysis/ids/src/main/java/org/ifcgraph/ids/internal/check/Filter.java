package org.ifcgraph.ids.internal.check;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.ifcgraph.ids.internal.rules.Bound;
import org.ifcgraph.ids.internal.rules.Constraint;
import org.ifcgraph.ids.internal.rules.Literals;
import org.ifcgraph.ids.internal.rules.XsdPattern;

/** A constraint at work in one check. It remembers what its patterns said of each text. */
final class Filter {
    private static final BigDecimal TOLERANCE = new BigDecimal("1e-6");
    private static final int MAX_REMEMBERED = 2048;

    /** The reals that count as equal to one. The ends are worked out in decimal, and belong to it. */
    private record Near(double low, double high) {
        static Near of(double value) {
            BigDecimal exact = BigDecimal.valueOf(value);
            BigDecimal margin = exact.abs().multiply(TOLERANCE).add(TOLERANCE);
            return new Near(
                    exact.subtract(margin).doubleValue(), exact.add(margin).doubleValue());
        }
    }

    private final Constraint constraint;
    private final Set<String> texts;
    private final Set<Long> integers = new HashSet<>();
    private final List<Near> reals = new ArrayList<>();
    private final List<Predicate<String>> patterns;
    private final Map<String, Boolean> matched = new HashMap<>();

    Filter(Constraint constraint) {
        this.constraint = constraint;
        this.texts = new HashSet<>(constraint.options());
        this.patterns = constraint.patterns().stream().map(XsdPattern::test).toList();
        for (String option : texts) {
            double real = Literals.real(option);
            if (Double.isFinite(real)) {
                reals.add(Near.of(real));
                Literals.integer(option).ifPresent(integers::add);
            }
        }
    }

    boolean isRange() {
        return !constraint.bounds().isEmpty();
    }

    boolean isBounded(boolean below) {
        return constraint.bounds().stream().anyMatch(bound -> bound.lower() == below);
    }

    /** Whether one of the values that it lists is between these. */
    boolean listsBetween(double low, double high) {
        return !isForText() && reals.stream().anyMatch(near -> near.high() >= low && near.low() <= high);
    }

    /** Whether it could not accept this value whatever that were, for its kind. */
    boolean wantsTextFor(Object value) {
        return isForText() && (value instanceof Boolean || value instanceof Number);
    }

    private boolean isForText() {
        return !patterns.isEmpty() || constraint.limitsLength();
    }

    /** The rule's text is read as the kind of value that the model has. Patterns and lengths hold only for text. */
    boolean acceptsValue(Object value) {
        if (value instanceof String text) {
            return accepts(text);
        }
        if (isForText()) {
            return false;
        }
        if (value instanceof Boolean truth) {
            return !isRange()
                    && (texts.isEmpty() || texts.contains(truth.toString()) || texts.contains(truth ? "1" : "0"));
        }
        if (!(value instanceof Number number)) {
            return false;
        }
        double real = number.doubleValue();
        for (Bound bound : constraint.bounds()) {
            if (!bound.admits(real)) {
                return false;
            }
        }
        return texts.isEmpty() || (value instanceof Long whole ? integers.contains(whole) : listsBetween(real, real));
    }

    boolean acceptsAny(Collection<String> candidates) {
        for (String candidate : candidates) {
            if (accepts(candidate)) {
                return true;
            }
        }
        return false;
    }

    boolean accepts(String text) {
        if (!texts.isEmpty() && !texts.contains(text)) {
            return false;
        }
        if (constraint.limitsLength()) {
            int length = text.codePointCount(0, text.length());
            if (length < constraint.minLength() || length > constraint.maxLength()) {
                return false;
            }
        }
        return (!isRange() || constraint.bounds().stream().allMatch(bound -> bound.admits(text)))
                && (patterns.isEmpty() || matches(text));
    }

    private boolean matches(String text) {
        Boolean known = matched.get(text);
        if (known == null) {
            known = patterns.stream().anyMatch(pattern -> pattern.test(text));
            if (matched.size() < MAX_REMEMBERED) {
                matched.put(text, known);
            }
        }
        return known;
    }
}
