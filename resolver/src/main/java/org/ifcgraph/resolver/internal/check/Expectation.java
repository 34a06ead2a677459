package org.ifcgraph.resolver.internal.check;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.resolver.IfcReference;
import org.ifcgraph.resolver.Value;

/** Works out, for one object, the value that a metric's DataValue stands for. */
final class Expectation {
    private final ConstrainedObjects subjects;
    private final AmountReader amounts;
    private final Set<Long> open = new HashSet<>();
    private final Map<Long, List<Amount>> done = new HashMap<>();

    Expectation(ConstrainedObjects subjects, AmountReader amounts) {
        this.subjects = subjects;
        this.amounts = amounts;
    }

    /** The value of a select attribute, whether it is plain or an instance. */
    List<Amount> attribute(CachedInstance owner, String attribute) {
        return owner.one(attribute)
                .map(this::instance)
                .orElseGet(() -> owner.values(attribute).stream()
                        .flatMap(value -> amounts.given(value, Optional.empty()).stream())
                        .toList());
    }

    List<Amount> instance(CachedInstance source) {
        if (source.isA("IfcReference")) {
            return subjects.follow(source, amounts);
        }
        if (!source.isA("IfcAppliedValue")) {
            return amounts.held(source)
                    .orElseThrow(() -> new IfcGraphException(
                            source + (source.isA("IfcTimeSeries") ? " is a time series, which" : "")
                                    + " gives no value to compare with."));
        }
        List<Amount> value = done.get(source.stepId());
        if (value == null) {
            if (!open.add(source.stepId()) || open.size() > IfcReference.MAX_LINKS) {
                throw new IfcGraphException(source + " is among its own components, or they are nested too deeply.");
            }
            value = source.all("Components").isEmpty() ? attribute(source, "AppliedValue") : List.of(formula(source));
            open.remove(source.stepId());
            done.put(source.stepId(), value);
        }
        return value;
    }

    private Amount formula(CachedInstance applied) {
        List<Amount> terms = applied.all("Components").stream().map(this::term).toList();
        if (terms.size() == 1) {
            return terms.get(0);
        }
        String operator = applied.text("ArithmeticOperator").orElse("");
        DoubleBinaryOperator step = switch (operator) {
            case "ADD" -> (a, b) -> a + b;
            case "SUBTRACT" -> (a, b) -> a - b;
            case "MULTIPLY" -> (a, b) -> a * b;
            case "DIVIDE" -> (a, b) -> a / b;
            case "MODULO" -> (a, b) -> a % b;
            default -> throw new IfcGraphException(applied + " has components but no arithmetic operator.");
        };
        double result = terms.stream()
                .mapToDouble(term -> ((Number) term.value().bare()).doubleValue())
                .reduce(step)
                .orElseThrow();
        if (!Double.isFinite(result)) {
            throw new IfcGraphException(applied + " divides by zero or overflows.");
        }
        return new Amount(new Value.Real("IfcReal", result), "");
    }

    private Amount term(CachedInstance component) {
        List<Amount> value = Amount.closed(instance(component));
        if (value.size() != 1 || !(value.get(0).value().bare() instanceof Number)) {
            throw new IfcGraphException(component + " must give one number, and gives "
                    + (value.isEmpty()
                            ? "none"
                            : Amount.values(value).stream().map(Value::text).toList()) + ".");
        }
        return value.get(0);
    }
}
