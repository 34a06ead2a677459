package org.ifcgraph.resolver.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ifcgraph.IfcGraphException;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.shared.rule.Units;
import org.ifcgraph.objects.shared.unit.Measures;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.Value;
import org.ifcgraph.resolver.internal.run.PropertyValueConverter;
import org.jspecify.annotations.Nullable;

/** Reads values for a check of one object, and converts them to the units of that object's project. */
record AmountReader(InstanceCache model, CachedInstance object) {

    private Units units() {
        return model.aspects().units();
    }

    /**
     * Reads a value that the constraint itself gives. It is in the project's units unless a unit is named. A list is
     * expanded to its members.
     */
    List<Amount> given(Value value, Optional<CachedInstance> unit) {
        return converted(
                value, unit.map(named -> units().scale(named.instance())).orElse(null), Datum.Role.VALUE);
    }

    /** A value that a path found in an attribute. */
    List<Amount> found(Value value, CachedInstance owner, String attribute) {
        Instance[] around = units().around(owner.instance(), object.instance());
        Scale unit = PropertyValueConverter.isNumeric(value)
                ? units().of(owner.instance(), attribute, PropertyValueConverter.measure(value), around)
                : null;
        return converted(value, unit, Datum.Role.VALUE);
    }

    /** What a property, a quantity or a measure with a unit holds. */
    Optional<List<Amount>> held(CachedInstance source) {
        Instance[] around = source.isA("IfcMeasureWithUnit")
                ? new Instance[0]
                : units().around(source.instance(), object.instance());
        return Optional.ofNullable(model.aspects().properties().holdings().of(source.instance(), around))
                .map(held -> {
                    List<Amount> amounts = new ArrayList<>();
                    for (Datum datum : PropertyValueConverter.data(held.values())) {
                        Value value = PropertyValueConverter.of(model.decoder(), source.instance(), datum);
                        amounts.addAll(converted(value, (Scale) datum.unit().orElse(null), datum.role()));
                    }
                    addOpenBound(amounts);
                    return amounts;
                });
    }

    /**
     * If only one bound is set, adds an open one, so that the lower bound is directly followed by the upper. A set
     * point alone is not a range.
     */
    private static void addOpenBound(List<Amount> amounts) {
        Amount first = amounts.isEmpty() ? null : amounts.get(0);
        if (first != null && first.role() == Datum.Role.UPPER) {
            amounts.add(0, new Amount(first.value(), first.kind(), Datum.Role.LOWER, true));
        } else if (first != null
                && first.role() == Datum.Role.LOWER
                && amounts.stream().noneMatch(each -> each.role() == Datum.Role.UPPER)) {
            amounts.add(1, new Amount(first.value(), first.kind(), Datum.Role.UPPER, true));
        }
    }

    private List<Amount> converted(Value value, @Nullable Scale unit, Datum.Role role) {
        if (value instanceof Value.Aggregate list) {
            return list.members().stream()
                    .flatMap(member -> converted(member, unit, role).stream())
                    .toList();
        }
        if (unit == null || !PropertyValueConverter.isNumeric(value)) {
            return List.of(new Amount(value, Measures.kindOf(value.type()), role, false));
        }
        Scale project = units().assignedByProject(unit.kind(), object.instance());
        if (!unit.base().equals(project.base())) {
            throw new IfcGraphException("The unit '" + unit.symbol() + "' cannot be converted to the project's unit.");
        }
        return List.of(new Amount(PropertyValueConverter.convert(value, unit, project), unit.kind(), role, false));
    }
}
