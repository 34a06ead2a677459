package org.ifcgraph.resolver.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.ifcgraph.instances.shared.Instance;
import org.ifcgraph.objects.Datum;
import org.ifcgraph.objects.Ref;
import org.ifcgraph.objects.shared.unit.Scale;
import org.ifcgraph.resolver.Value;

/** Converts the values of a property to the form in which paths return values. */
public final class PropertyValueConverter {
    private PropertyValueConverter() {}

    /** The values that a property holds, without the defining values of a table. */
    public static List<Datum> data(List<Datum> all) {
        return all.stream().anyMatch(datum -> datum.role() == Datum.Role.DEFINING)
                ? all.stream()
                        .filter(datum -> datum.role() != Datum.Role.DEFINING)
                        .toList()
                : all;
    }

    /** One value of the property {@code source}. */
    public static Value of(Decoder decoder, Instance source, Datum datum) {
        if (datum.value() instanceof Ref ref) {
            Instance target =
                    ref.stepId() == source.stepId() ? source : requireNonNull(source.target("PropertyReference"));
            return new Value.Instance(ref.ifcType(), ref.stepId(), target.elementId());
        }
        return decoder.value(datum.type(), datum.value());
    }

    public static boolean isNumeric(Value value) {
        return value instanceof Value.Aggregate list
                ? list.members().stream().anyMatch(PropertyValueConverter::isNumeric)
                : value instanceof Value.Real || value instanceof Value.Whole;
    }

    /** The type of a value, or of the numbers in a list. */
    public static String measure(Value value) {
        return value instanceof Value.Aggregate list
                        && !list.members().isEmpty()
                        && !list.type().endsWith("Measure")
                ? measure(list.members().get(0))
                : value.type();
    }

    public static Value convert(Value value, Scale from, Scale to) {
        if (value instanceof Value.Aggregate list) {
            return new Value.Aggregate(
                    list.type(),
                    list.members().stream()
                            .map(member -> convert(member, from, to))
                            .toList());
        }
        return isNumeric(value) && from.convert(value.bare(), to) instanceof Double real
                ? new Value.Real(value.type(), real)
                : value;
    }
}
