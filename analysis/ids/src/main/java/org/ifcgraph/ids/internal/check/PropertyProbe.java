package org.ifcgraph.ids.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** Each set that matches must have a property that matches, and each such property must meet the constraints. */
final class PropertyProbe extends Probe {
    private static final Outcome NO_SET = Outcome.absent("The property set is missing");
    private static final Outcome NO_PROPERTY = Outcome.absent("The property is missing");
    private static final Outcome UNSET = Outcome.absent("The property has no value");

    private final WantedProperties wanted;
    private final Filter set;
    private final Filter name;
    private final @Nullable String dataType;
    private final @Nullable Filter value;

    PropertyProbe(WantedProperties wanted, Filter set, Filter name, @Nullable String dataType, @Nullable Filter value) {
        this.wanted = wanted;
        this.set = set;
        this.name = name;
        this.dataType = dataType;
        this.value = value;
        wanted.add(set, name);
    }

    @Override
    boolean suits(Entity entity) {
        return isDescribable(entity);
    }

    @Override
    Outcome look(Subject subject) {
        Outcome worst = null;
        boolean forbidden = false;
        for (Map.Entry<String, List<Subject.Held>> each : subject.sets(wanted).entrySet()) {
            if (!set.accepts(each.getKey())) {
                continue;
            }
            boolean any = false;
            for (Subject.Held held : each.getValue()) {
                if (name.accepts(held.name())) {
                    Outcome outcome = look(held);
                    any = true;
                    // With no value to compare, the property is prohibited as such, even if it is empty.
                    forbidden |= value == null || outcome.state() == Outcome.State.MET;
                    worst = worse(worst, outcome);
                }
            }
            worst = any ? worst : worse(worst, NO_PROPERTY);
        }
        return worst == null ? NO_SET : worst.forbidding(forbidden);
    }

    private static Outcome worse(@Nullable Outcome one, Outcome other) {
        return one == null || other.state().compareTo(one.state()) > 0 ? other : one;
    }

    private Outcome look(Subject.Held held) {
        List<Datum> all = held.values();
        if (all.isEmpty()) {
            return UNSET;
        }
        Supplier<String> actual = () -> Values.text(all);
        List<Datum> values = new ArrayList<>(all.size());
        boolean typed = false;
        for (Datum datum : all) {
            if (dataType == null || dataType.equalsIgnoreCase(datum.type())) {
                typed = true;
                if (!Values.isEmpty(datum)) {
                    values.add(datum);
                }
            }
        }
        if (!typed) {
            return Outcome.wrong(
                    "The property has the data type " + Kind.upper(all.get(0).type()), actual);
        }
        if (values.isEmpty()) {
            return new Outcome(
                    value == null ? Outcome.State.ABSENT : Outcome.State.WRONG,
                    false,
                    "The property is empty or unknown",
                    () -> Optional.of(actual.get()));
        }
        if (value == null) {
            return Outcome.met(actual);
        }
        if (!values.stream().allMatch(Values::isComparable)) {
            return Outcome.wrong("The property's unit cannot be converted to SI", actual);
        }
        if (values.stream().map(Datum::value).allMatch(value::wantsTextFor)) {
            return Outcome.wrong(Values.NO_TEXT, actual);
        }
        if (held.kind() == Property.Kind.BOUNDED && isOpenBeyond(value, values)) {
            return Outcome.wrong("The property lacks a bound, so it reaches beyond the range", actual);
        }
        return accepts(value, values)
                ? Outcome.met(actual)
                : Outcome.wrong(
                        value.isRange() ? "The property is out of range" : "The property has another value", actual);
    }

    /** Of several values all must be within a range, and one must meet any other constraint. */
    private static boolean accepts(Filter filter, List<Datum> values) {
        if (values.size() == 1) {
            return filter.acceptsValue(values.get(0).value());
        }
        if (filter.isRange()) {
            return values.stream().allMatch(datum -> filter.acceptsValue(datum.value()));
        }
        // Two bounds with no set point stand for all that is between them.
        return values.stream().anyMatch(datum -> filter.acceptsValue(datum.value()))
                || (values.size() == 2
                        && at(Datum.Role.LOWER, values) instanceof Number low
                        && at(Datum.Role.UPPER, values) instanceof Number high
                        && filter.listsBetween(low.doubleValue(), high.doubleValue()));
    }

    private static boolean isOpenBeyond(Filter filter, List<Datum> values) {
        return (filter.isBounded(true) && at(Datum.Role.LOWER, values) == null)
                || (filter.isBounded(false) && at(Datum.Role.UPPER, values) == null);
    }

    private static @Nullable Object at(Datum.Role role, List<Datum> values) {
        return values.stream()
                .filter(datum -> datum.role() == role)
                .findFirst()
                .map(Datum::value)
                .orElse(null);
    }
}
