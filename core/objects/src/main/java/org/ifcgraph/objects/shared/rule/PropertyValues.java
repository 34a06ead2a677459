package org.ifcgraph.objects.shared.rule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Property;
import org.ifcgraph.objects.Unit;
import org.ifcgraph.schema.Attribute;
import org.ifcgraph.schema.Entity;
import org.jspecify.annotations.Nullable;

/** Reads the values of one property, quantity or measure. */
public final class PropertyValues {
    private static final List<String> QUANTITY_VALUES =
            List.of("LengthValue", "AreaValue", "VolumeValue", "CountValue", "WeightValue", "TimeValue", "NumberValue");

    public record Held(Property.Kind kind, List<Datum> values) {}

    private final AttributeValues data;
    private final @Nullable Units units;

    PropertyValues(AttributeValues data, @Nullable Units units) {
        this.data = data;
        this.units = units;
    }

    AttributeValues data() {
        return data;
    }

    /**
     * Null if it is no simple property, simple quantity or measure with a unit.
     *
     * @param around what it belongs to, nearest first: their context gives a unit where it has none of its own
     */
    public @Nullable Held of(Instance source, Instance... around) {
        if (source.isA("IfcPropertySingleValue")) {
            return held(Property.Kind.SINGLE, source, List.of("NominalValue"), around);
        }
        if (source.isA("IfcPhysicalSimpleQuantity")) {
            return held(Property.Kind.SINGLE, source, QUANTITY_VALUES, around);
        }
        if (source.isA("IfcPropertyEnumeratedValue")) {
            return held(Property.Kind.ENUMERATED, source, List.of("EnumerationValues"), around);
        }
        if (source.isA("IfcPropertyListValue")) {
            return held(Property.Kind.LIST, source, List.of("ListValues"), around);
        }
        if (source.isA("IfcPropertyBoundedValue")) {
            return held(
                    Property.Kind.BOUNDED,
                    source,
                    List.of("LowerBoundValue", "UpperBoundValue", "SetPointValue"),
                    around);
        }
        if (source.isA("IfcPropertyTableValue")) {
            return held(Property.Kind.TABLE, source, List.of("DefiningValues", "DefinedValues"), around);
        }
        if (source.isA("IfcPropertyReferenceValue")) {
            return new Held(
                    Property.Kind.REFERENCE,
                    source.targets("PropertyReference").stream()
                            .map(target ->
                                    new Datum(target.ifcType(), Refs.of(target), Datum.Role.VALUE, Optional.empty()))
                            .toList());
        }
        return source.isA("IfcMeasureWithUnit")
                ? held(Property.Kind.SINGLE, source, List.of("ValueComponent"), around)
                : null;
    }

    /** The attributes that hold plain values, in the schema's order. */
    public Map<String, List<Datum>> attributes(Instance object) {
        Map<String, List<Datum>> attributes = new LinkedHashMap<>();
        Entity entity = object.entity();
        for (Attribute attribute : entity == null ? List.<Attribute>of() : entity.attributes()) {
            if (object.get(attribute.name()) != null) {
                attributes.put(
                        attribute.name(),
                        List.copyOf(held(Property.Kind.SINGLE, object, List.of(attribute.name()), object)
                                .values()));
            }
        }
        return Collections.unmodifiableMap(attributes);
    }

    Held held(Property.Kind kind, Instance source, List<String> attributes, Instance... around) {
        List<Datum> values = new ArrayList<>(1);
        for (String attribute : attributes) {
            for (AttributeValues.Typed typed : data.of(source, attribute)) {
                Optional<Unit> unit = units != null && isNumeric(typed.value())
                        ? Optional.ofNullable(units.of(source, attribute, typed.type(), around))
                        : Optional.empty();
                values.add(new Datum(typed.type(), typed.value(), role(attribute), unit));
            }
        }
        return new Held(kind, values);
    }

    private static boolean isNumeric(Object value) {
        return value instanceof List<?> list
                ? list.stream().anyMatch(PropertyValues::isNumeric)
                : value instanceof Number;
    }

    private static Datum.Role role(String attribute) {
        return switch (attribute) {
            case "LowerBoundValue" -> Datum.Role.LOWER;
            case "UpperBoundValue" -> Datum.Role.UPPER;
            case "SetPointValue" -> Datum.Role.SET_POINT;
            case "DefiningValues" -> Datum.Role.DEFINING;
            default -> Datum.Role.VALUE;
        };
    }
}
